//! Tokens.

use super::ast::{Feature, Literal, Name};
use strictly_base::Span;

/// Every field is 32 bits wide, so that a token is copied in whole words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u32)]
pub enum Token {
    Lower(Name),
    Upper(Name),
    /// Any operator but an unqualified minus.
    Operator(Name),
    Literal(Literal),
    /// An operand whose meaning is unknown.
    Unknown(Feature),
    /// A pragma that stands where a declaration or an expression does. Only layout sees it.
    Pragma,
    Mark(Mark),
    /// Text that the lexer has already complained about.
    Invalid,
}

impl Token {
    pub fn ends_operand(self) -> bool {
        match self {
            Token::Mark(mark) => {
                matches!(mark, Mark::CloseParen | Mark::CloseBracket | Mark::CloseBrace | Mark::Underscore)
            }
            _ => !matches!(self, Token::Operator(_) | Token::Pragma),
        }
    }
}

/// A token with what layout needs to know about it.
#[derive(Clone, Copy)]
pub struct Lexeme {
    pub token: Token,
    pub span: Span,
    pub column: u32,
    pub starts_line: bool,
}

macro_rules! marks {
    (reserved { $($word:ident $text:literal,)+ } placed { $($mark:ident $shown:literal,)+ }) => {
        /// A keyword or a piece of punctuation.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[repr(u32)]
        pub enum Mark { $($word,)+ $($mark,)+ }

        impl Mark {
            pub const ALL: &[Mark] = &[$(Mark::$word,)+ $(Mark::$mark,)+];

            /// The mark that `text` is wherever it stands.
            pub fn reserved(text: &str) -> Option<Mark> {
                match text { $($text => Some(Mark::$word),)+ _ => None }
            }

            pub fn describe(self) -> &'static str {
                match self { $(Mark::$word => concat!("`", $text, "`"),)+ $(Mark::$mark => $shown,)+ }
            }
        }
    };
}

marks! {
    reserved {
        Case "case", Class "class", Data "data", Default "default", Deriving "deriving", Do "do", Else "else",
        Foreign "foreign", If "if", Import "import", In "in", Infix "infix", Infixl "infixl", Infixr "infixr",
        Instance "instance", Let "let", Module "module", Newtype "newtype", Of "of", Then "then", Type "type",
        Where "where", Underscore "_", Dots "..", HasType "::", Equals "=", Lambda "\\", Bar "|",
        From "<-", Arrow "->", Implies "=>", Minus "-", OpenParen "(", CloseParen ")",
        OpenBracket "[", CloseBracket "]", OpenBrace "{", CloseBrace "}", Comma ",", Semicolon ";", Backtick "`",
    }
    placed {
        Bang "`!`", Tilde "`~`", At "`@`", TypeAt "`@`", BinderDot "`.`", BinderColon "`:`", Negate "`-`",
        Splice "`$`", Tick "`'`", Hash "`#`", Select "`.`", Cases "`cases`", OtherDo "`do`", Rec "`rec`",
        Proc "`proc`", Boot "`SOURCE`",
        BlockStart "the start of a block", NextItem "a new line of the block", BlockEnd "the end of the block",
    }
}
