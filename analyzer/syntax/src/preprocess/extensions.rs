//! Every extension of GHC, and what it does to the meaning of code that parses without it.

/// An extension that the front end asks about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extension {
    ApplicativeDo,
    Arrows,
    BangPatterns,
    BinaryLiterals,
    Cpp,
    DataKinds,
    DeriveAnyClass,
    DuplicateRecordFields,
    ExplicitForAll,
    ExtendedDefaultRules,
    ExtendedLiterals,
    FieldSelectors,
    HexFloatLiterals,
    ImplicitParams,
    ImplicitPrelude,
    LambdaCase,
    LexicalNegation,
    LinearTypes,
    MagicHash,
    MonadComprehensions,
    MonoLocalBinds,
    MonomorphismRestriction,
    MultilineStrings,
    NegativeLiterals,
    NewtypeDeriving,
    NumDecimals,
    NumericUnderscores,
    OverlappingInstances,
    OverloadedLabels,
    OverloadedLists,
    OverloadedRecordDot,
    OverloadedStrings,
    PatternSynonyms,
    PostfixOperators,
    QualifiedDo,
    QuasiQuotes,
    Quotes,
    RebindableSyntax,
    RecursiveDo,
    ScopedTypeVariables,
    Splices,
    StaticPointers,
    Strict,
    StrictData,
    UnboxedTuples,
    UnicodeSyntax,
    /// Any of those that bring unlifted types.
    Unlifted,
    /// Those under which a type that we know may be unlifted.
    UnliftedDeclarations,
}

/// How far the front end follows an extension.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Trust {
    Understood,
    /// Its forms are unknown, or its types are beyond our checker. So an error may be ours, and only skips.
    Doubtful,
    /// It may change the meaning of anything.
    None,
}

/// These only allow more programs, and we read their forms whether or not they are on.
const PERMISSIVE: &str = "AutoDeriveTypeable BlockArguments ConstrainedClassMethods ConstraintKinds CUSKs \
    DatatypeContexts DeriveDataTypeable DeriveFoldable DeriveFunctor DeriveGeneric DeriveLift DeriveTraversable \
    DerivingStrategies DerivingVia DisambiguateRecordFields DoAndIfThenElse EmptyCase EmptyDataDecls \
    EmptyDataDeriving ExplicitNamespaces FlexibleContexts FlexibleInstances ForeignFunctionInterface \
    FunctionalDependencies GADTSyntax ImportQualifiedPost \
    InstanceSigs KindSignatures MonadFailDesugaring MonoPatBinds MultiParamTypeClasses MultiWayIf NamedFieldPuns \
    NamedWildCards NondecreasingIndentation NPlusKPatterns NullaryTypeClasses PackageImports ParallelListComp \
    PatternGuards PolyKinds RecordPuns RecordWildCards RelaxedLayout RelaxedPolyRec RoleAnnotations Safe \
    StandaloneDeriving StandaloneKindSignatures StarIsType TraditionalRecordSyntax Trustworthy TupleSections \
    TypeApplications TypeOperators TypeSynonymInstances Unsafe ViewPatterns DeepSubsumption ListTuplePuns \
    CApiFFI InterruptibleFFI JavaScriptFFI ImplicitStagePersistence";

/// These only allow more programs too, but we may not follow them.
const DOUBTFUL: &str = "AllowAmbiguousTypes DefaultSignatures ExplicitLevelImports \
    GHCForeignImportPrim NamedDefaults OrPatterns \
    OverloadedRecordUpdate PartialTypeSignatures RequiredTypeArguments TransformListComp TypeAbstractions TypeData \
    UndecidableInstances UndecidableSuperClasses";

/// What `name` switches, the extension itself first and then those that it implies.
fn meaning(name: &str) -> (Trust, &'static [Extension]) {
    use {Extension::*, Trust::Doubtful, Trust::Understood};
    let is_among = |names: &str| names.split(' ').any(|other| other == name);
    match name {
        "BangPatterns" => (Understood, &[BangPatterns]),
        "BinaryLiterals" => (Understood, &[BinaryLiterals]),
        "CPP" => (Understood, &[Cpp]),
        "DeriveAnyClass" => (Understood, &[DeriveAnyClass]),
        "ExplicitForAll" | "ExistentialQuantification" | "RankNTypes" | "Rank2Types" | "PolymorphicComponents" => {
            (Understood, &[ExplicitForAll])
        }
        "ExtendedDefaultRules" => (Understood, &[ExtendedDefaultRules]),
        "FieldSelectors" => (Understood, &[FieldSelectors]),
        "GeneralisedNewtypeDeriving" | "GeneralizedNewtypeDeriving" => (Understood, &[NewtypeDeriving]),
        "HexFloatLiterals" => (Understood, &[HexFloatLiterals]),
        "ImplicitPrelude" => (Understood, &[ImplicitPrelude]),
        "LambdaCase" => (Understood, &[LambdaCase]),
        "LexicalNegation" => (Understood, &[LexicalNegation]),
        "MonadComprehensions" => (Understood, &[MonadComprehensions]),
        "MonoLocalBinds" => (Understood, &[MonoLocalBinds]),
        "MonomorphismRestriction" => (Understood, &[MonomorphismRestriction]),
        "NegativeLiterals" => (Understood, &[NegativeLiterals]),
        "NumDecimals" => (Understood, &[NumDecimals]),
        "NumericUnderscores" => (Understood, &[NumericUnderscores]),
        "OverloadedStrings" => (Understood, &[OverloadedStrings]),
        "PostfixOperators" => (Understood, &[PostfixOperators]),
        "ScopedTypeVariables" | "PatternSignatures" => (Understood, &[ScopedTypeVariables, ExplicitForAll]),
        "Strict" => (Understood, &[Strict, StrictData]),
        "StrictData" => (Understood, &[StrictData]),
        "UnicodeSyntax" => (Understood, &[UnicodeSyntax]),
        "ApplicativeDo" => (Doubtful, &[ApplicativeDo]),
        "Arrows" => (Doubtful, &[Arrows]),
        "DataKinds" | "TypeInType" => (Doubtful, &[DataKinds]),
        "DuplicateRecordFields" => (Doubtful, &[DuplicateRecordFields]),
        "IncoherentInstances" | "OverlappingInstances" => (Doubtful, &[OverlappingInstances]),
        "ExtendedLiterals" => (Doubtful, &[ExtendedLiterals, Unlifted]),
        "GADTs" | "TypeFamilies" | "TypeFamilyDependencies" => (Doubtful, &[MonoLocalBinds]),
        "ImplicitParams" => (Doubtful, &[ImplicitParams]),
        "ImpredicativeTypes" | "LiberalTypeSynonyms" | "QuantifiedConstraints" => (Doubtful, &[ExplicitForAll]),
        "LinearTypes" => (Doubtful, &[LinearTypes]),
        "MagicHash" => (Doubtful, &[MagicHash, Unlifted]),
        "MultilineStrings" => (Doubtful, &[MultilineStrings]),
        "OverloadedLabels" => (Doubtful, &[OverloadedLabels]),
        "OverloadedLists" => (Doubtful, &[OverloadedLists]),
        "OverloadedRecordDot" => (Doubtful, &[OverloadedRecordDot]),
        "PatternSynonyms" => (Doubtful, &[PatternSynonyms]),
        "QualifiedDo" => (Doubtful, &[QualifiedDo]),
        "QuasiQuotes" => (Doubtful, &[QuasiQuotes]),
        "RebindableSyntax" => (Doubtful, &[RebindableSyntax]),
        "RecursiveDo" | "DoRec" => (Doubtful, &[RecursiveDo]),
        "StaticPointers" => (Doubtful, &[StaticPointers]),
        "TemplateHaskell" => (Doubtful, &[Splices, Quotes]),
        "TemplateHaskellQuotes" => (Doubtful, &[Quotes]),
        "UnboxedTuples" | "UnboxedSums" => (Doubtful, &[UnboxedTuples, Unlifted]),
        "UnliftedFFITypes" => (Doubtful, &[Unlifted]),
        "UnliftedDatatypes" | "UnliftedNewtypes" => (Doubtful, &[UnliftedDeclarations]),
        _ if is_among(PERMISSIVE) => (Understood, &[]),
        _ if is_among(DOUBTFUL) => (Doubtful, &[]),
        // With the extensions that we have never heard of come AlternativeLayoutRule and ParallelArrays.
        _ => (Trust::None, &[]),
    }
}

/// The language of one module.
#[derive(Clone, Default)]
pub struct Language {
    /// The extensions that a flag or pragma has named, and which of them it turned on.
    named: u64,
    on: u64,
    edition: Option<Edition>,
    /// The extensions that are on and that we follow only in part.
    pub doubtful: Vec<String>,
    /// An extension or preprocessor under which nothing can be trusted.
    pub untrusted: Option<String>,
    /// The source holds abstract equations.
    pub is_abstract: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Edition {
    Report,
    Ghc2021,
    Ghc2024,
}

impl Language {
    pub fn has(&self, extension: Extension) -> bool {
        use Extension::*;
        let is_modern = matches!(self.edition, Some(Edition::Ghc2021 | Edition::Ghc2024));
        self.stated(extension).unwrap_or_else(|| match extension {
            FieldSelectors | MonomorphismRestriction => true,
            ImplicitPrelude => !self.has(RebindableSyntax),
            BinaryLiterals | NumericUnderscores => self.edition != Some(Edition::Report),
            BangPatterns | HexFloatLiterals | NewtypeDeriving | PostfixOperators | ScopedTypeVariables => is_modern,
            DataKinds | LambdaCase | MonoLocalBinds => self.edition == Some(Edition::Ghc2024),
            _ => false,
        })
    }

    /// Whether the extension is on, if a flag or pragma says so.
    pub fn stated(&self, extension: Extension) -> Option<bool> {
        let bit = 1 << extension as u8;
        (self.named & bit != 0).then_some(self.on & bit != 0)
    }

    /// Whether every extension that is on is followed in full.
    pub fn is_plain(&self) -> bool {
        self.doubtful.is_empty() && self.untrusted.is_none()
    }

    pub fn has_edition(&self) -> bool {
        self.edition.is_some()
    }

    /// Follows `-Xname`.
    pub fn apply(&mut self, name: &str) {
        match name {
            "Haskell98" | "Haskell2010" => self.edition = Some(Edition::Report),
            "GHC2021" => self.edition = Some(Edition::Ghc2021),
            "GHC2024" => {
                self.edition = Some(Edition::Ghc2024);
                self.doubtful.push(name.to_owned());
            }
            // Fields are then imported and exported apart from other names.
            "NoFieldSelectors" => {
                self.set(Extension::FieldSelectors, false);
                self.doubtful.push(name.to_owned());
            }
            _ => match name.strip_prefix("No").map(meaning).filter(|(trust, _)| *trust != Trust::None) {
                Some((_, switches)) => self.turn_off(&name[2..], switches),
                None => self.turn_on(name),
            },
        }
    }

    fn turn_on(&mut self, name: &str) {
        let (trust, switches) = meaning(name);
        switches.iter().for_each(|&extension| self.set(extension, true));
        match trust {
            Trust::Understood => {}
            Trust::Doubtful if self.doubtful.iter().any(|other| other == name) => {}
            Trust::Doubtful => self.doubtful.push(name.to_owned()),
            Trust::None => self.untrusted = Some(format!("the extension `{name}`, which is not known here,")),
        }
    }

    /// As in GHC, what the extension implied stays on.
    fn turn_off(&mut self, name: &str, switches: &[Extension]) {
        let is_only_implied = |own| {
            matches!(
                own,
                Extension::MonoLocalBinds
                    | Extension::ExplicitForAll
                    | Extension::Unlifted
                    | Extension::UnliftedDeclarations
                    | Extension::UnboxedTuples
            ) && format!("{own:?}") != name
        };
        if let Some(&own) = switches.first().filter(|&&own| !is_only_implied(own)) {
            self.set(own, false);
        }
        self.doubtful.retain(|other| other != name);
    }

    pub fn set(&mut self, extension: Extension, is_on: bool) {
        let bit = 1 << extension as u8;
        self.named |= bit;
        self.on = if is_on { self.on | bit } else { self.on & !bit };
    }
}
