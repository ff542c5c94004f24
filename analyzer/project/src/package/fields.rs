//! What each field means for a component. One that is not known to be harmless is never passed over.

use super::Settings;
use super::entries::{Entry, Fault, outside_brackets, separates_names, tokens};
use super::ranges::{Bounds, Logic, bounds};
use std::path::{Path, PathBuf};
use strictly_base::{Dependency, Mixin, Renaming, Visible, clipped};

/// The fields, of a package or of a component, that do not bear on what a Haskell module means.
const HARMLESS: &str = "name version cabal-version build-type license license-file license-files copyright author \
    maintainer stability homepage package-url bug-reports synopsis description category tested-with data-files data-dir \
    extra-source-files extra-tmp-files extra-doc-files extra-files type buildable exposed visibility scope test-module \
    reexported-modules virtual-modules autogen-modules other-extensions other-languages build-tools build-tool-depends \
    code-generators pkgconfig-depends frameworks extra-framework-dirs extra-framework-dirs-static c-sources cxx-sources \
    asm-sources cmm-sources js-sources cc-options cxx-options asm-options cmm-options ld-options hsc2hs-options \
    jspp-options includes install-includes autogen-includes extra-libraries extra-libraries-static extra-ghci-libraries \
    extra-bundled-libraries extra-library-flavours extra-dynamic-library-flavours extra-lib-dirs extra-lib-dirs-static \
    ghc-prof-options ghc-shared-options ghc-prof-shared-options ghcjs-options ghcjs-prof-options ghcjs-shared-options \
    hugs-options nhc98-options jhc-options options lib-version-info lib-version-linux mod-def-file";

/// A library, an executable, a test suite or a benchmark.
#[derive(Clone, Default)]
pub struct Component {
    /// What its dependents call it, if it is a library.
    pub library: Option<String>,
    pub settings: Settings,
    /// Its modules and main file, as paths without endings.
    pub files: Vec<PathBuf>,
    pub language: Option<String>,
    /// GHC takes them after all else.
    pub options: Vec<String>,
}

/// Why nothing can be trusted under this entry, if it is none that is followed.
pub fn strangeness(entry: &Entry) -> Option<String> {
    let is_harmless = entry.name.starts_with("x-")
        || entry.body.is_none() && HARMLESS.split_whitespace().any(|one| one == entry.name);
    (!is_harmless).then(|| {
        format!(
            "`{}` on line {} of its package's description, which is not followed here,",
            clipped(&entry.name, 40),
            entry.line
        )
    })
}

impl Component {
    /// Follows one entry of the package with this name. Paths stay relative.
    pub fn set(&mut self, entry: &Entry, package: &str) -> Result<(), Fault> {
        let unreadable = || {
            entry.fault(format!("`{}` is not a value of `{}`", clipped(&entry.text.replace('\n', " "), 60), entry.name))
        };
        let names = || tokens(&entry.text, separates_names).ok_or_else(unreadable);
        let options = || tokens(&entry.text, char::is_whitespace).ok_or_else(unreadable);
        let items = || outside_brackets(&entry.text, ",").into_iter().map(str::trim).filter(|item| !item.is_empty());
        let settings = &mut self.settings;
        match if entry.body.is_none() { &*entry.name } else { "" } {
            "hs-source-dirs" | "hs-source-dir" => settings.source_folders.extend(names()?.iter().map(PathBuf::from)),
            "include-dirs" => settings.include_folders.extend(names()?.iter().map(PathBuf::from)),
            "default-language" => self.language = names()?.pop(),
            "default-extensions" | "extensions" => settings.extensions.extend(names()?),
            "exposed-modules" | "other-modules" => {
                self.files.extend(names()?.iter().map(|name| name.split('.').collect()))
            }
            "main-is" => self.files.extend(names()?.iter().map(|file| Path::new(file).with_extension(""))),
            "ghc-options" => self.options.extend(options()?),
            "cpp-options" => {
                settings.follow(&options()?.iter().map(|option| format!("-optP{option}")).collect::<Vec<_>>())
            }
            "build-depends" => items().try_for_each(|item| self.depend(item, package)).ok_or_else(unreadable)?,
            "mixins" => {
                let mixins = items().map(|item| mixin(item, package)).collect::<Option<Vec<_>>>();
                settings.build().mixins.extend(mixins.ok_or_else(unreadable)?);
            }
            _ => strangeness(entry).into_iter().for_each(|cause| settings.distrust(cause)),
        }
        Ok(())
    }

    fn depend(&mut self, item: &str, package: &str) -> Option<()> {
        let (names, range) = libraries(item, package)?;
        let range: String = range.split_whitespace().collect();
        let dependencies = &mut self.settings.build().dependencies;
        for name in names {
            let before =
                dependencies.get(name).map(|one| Bounds { least: one.least.clone(), below: one.below.clone() });
            let Bounds { least, below } = bounds(&range)?.and(before.unwrap_or_default());
            dependencies.insert(name.to_owned(), Dependency { exact: None, least, below });
        }
        Some(())
    }
}

/// Reads `name`, `name:library` or `name:{one, two}`. The libraries of `own` go by their names, any other by its package's.
fn libraries<'a>(item: &'a str, own: &str) -> Option<(Vec<&'a str>, &'a str)> {
    let name = |text: &'a str| {
        let end = text.find(|letter: char| !letter.is_alphanumeric() && !"-_".contains(letter)).unwrap_or(text.len());
        (end > 0).then(|| text.split_at(end))
    };
    let (package, rest) = name(item)?;
    let Some(rest) = rest.strip_prefix(':').map(str::trim_start) else { return Some((vec![package], rest)) };
    let (inner, rest) = rest.strip_prefix('{').map_or_else(|| name(rest), |set| set.split_once('}'))?;
    Some((if package == own { inner.split(',').map(str::trim).collect() } else { vec![package] }, rest))
}

fn mixin(item: &str, own: &str) -> Option<Mixin> {
    let (names, rest) = libraries(item, own)?;
    // What fills a signature changes no module that can be imported.
    let provided = outside_brackets(rest, "requires")[0].trim();
    let list = |text: &str| {
        let inner = text.trim().strip_prefix('(')?.strip_suffix(')')?;
        Some(inner.split(',').map(|one| one.trim().to_owned()).filter(|one| !one.is_empty()).collect::<Vec<_>>())
    };
    let renaming = |text: &String| match text.split_whitespace().collect::<Vec<_>>()[..] {
        [real @ imported] | [real, "as", imported] => Some(Renaming { real: real.into(), imported: imported.into() }),
        _ => None,
    };
    let modules = match provided.strip_prefix("hiding") {
        Some(hidden) => Visible::AllBut(list(hidden)?),
        None if provided.is_empty() => Visible::AllBut(Vec::new()),
        None => Visible::Only(list(provided)?.iter().map(renaming).collect::<Option<_>>()?),
    };
    Some(Mixin { package: (*names.first()?).to_owned(), modules })
}
