//! The macros and headers that GHC supplies on 64-bit Linux.

use strictly_base::Version;

/// As `#define` takes them.
pub const PLATFORM: [&str; 6] = [
    "__GLASGOW_HASKELL_TH__ 1",
    "__IO_MANAGER_MIO__ 1",
    "__SSE__ 1",
    "__SSE2__ 1",
    "linux_HOST_OS 1",
    "x86_64_HOST_ARCH 1",
];

/// The same for those that tell its version.
pub fn of_ghc(ghc: &Version) -> [String; 4] {
    let (series, patch) = (100 * u64::from(ghc.part(0)) + u64::from(ghc.part(1)), ghc.part(2));
    [
        format!("__GLASGOW_HASKELL__ {series}"),
        format!("__GLASGOW_HASKELL_FULL_VERSION__ {ghc}"),
        format!("__GLASGOW_HASKELL_PATCHLEVEL1__ {patch}"),
        format!(
            "MIN_VERSION_GLASGOW_HASKELL(a,b,c,d) ((a)*100+(b)<{series}||(a)*100+(b)=={series}&&((c)<{patch}||(c)=={patch}&&(d)<=0))"
        ),
    ]
}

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
