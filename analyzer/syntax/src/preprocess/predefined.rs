//! The macros and headers that GHC 9.0.2 supplies on 64-bit Linux.

/// As `#define` takes them.
pub const MACROS: [&str; 11] = [
    "__GLASGOW_HASKELL__ 900",
    "__GLASGOW_HASKELL_FULL_VERSION__ 9.0.2",
    "__GLASGOW_HASKELL_PATCHLEVEL1__ 2",
    "__GLASGOW_HASKELL_TH__ 1",
    "__IO_MANAGER_MIO__ 1",
    "__SSE__ 1",
    "__SSE2__ 1",
    "linux_HOST_OS 1",
    "x86_64_HOST_ARCH 1",
    "MIN_VERSION_GLASGOW_HASKELL(a,b,c,d) ((a)*100+(b)<900||(a)*100+(b)==900&&((c)<2||(c)==2&&(d)<=0))",
    "VERSION_base \"4.15.1.0\"",
];

/// The text of a header that comes with GHC.
pub fn header(name: &str) -> Option<&'static str> {
    match name {
        "MachDeps.h" => Some(
            "#define WORD_SIZE_IN_BITS 64\n#define WORD_SIZE_IN_BITS_FLOAT 64.0\n#define SIZEOF_HSWORD 8\n\
             #define SIZEOF_HSINT 8\n#define SIZEOF_HSPTR 8\n#define SIZEOF_VOID_P 8\n",
        ),
        "ghcconfig.h" | "ghcplatform.h" | "ghcautoconf.h" | "ghcversion.h" | "cabal_macros.h" => Some(""),
        _ => None,
    }
}

/// The version that `MIN_VERSION_package` compares with. A package that does not come with GHC is new enough.
pub fn version(package: &str) -> Option<[i64; 3]> {
    Some(match package {
        "array" => [0, 5, 4],
        "base" => [4, 15, 1],
        "bytestring" => [0, 10, 12],
        "containers" => [0, 6, 4],
        "deepseq" => [1, 4, 5],
        "directory" => [1, 3, 6],
        "filepath" => [1, 4, 2],
        "ghc_prim" => [0, 7, 0],
        "mtl" => [2, 2, 2],
        "template_haskell" => [2, 17, 0],
        "text" => [1, 2, 5],
        "transformers" => [0, 5, 6],
        "unix" => [2, 7, 2],
        _ => return None,
    })
}
