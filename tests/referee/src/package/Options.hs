-- Prints the options of the library and of the executable, each as a pragma on one line.
import Data.Version (versionBranch)
import Distribution.Compiler
import Distribution.PackageDescription
import Distribution.PackageDescription.Configuration (finalizePD)
import Distribution.PackageDescription.Parsec (readGenericPackageDescription)
import Distribution.Pretty (prettyShow)
import Distribution.System (buildPlatform)
import Distribution.Types.ComponentRequestedSpec (defaultComponentRequestedSpec)
import Distribution.Verbosity (silent)
import Distribution.Version (mkVersion)
import System.Info (compilerVersion)

pragma :: BuildInfo -> String
pragma info = "{-# OPTIONS_GHC " ++ show (languages ++ cppOptions info ++ hcOptions GHC info) ++ " #-} "
  where languages = map ("-X" ++) (map prettyShow (maybe [] pure (defaultLanguage info)) ++ map prettyShow (defaultExtensions info))

main :: IO ()
main = do
  generic <- readGenericPackageDescription silent "p.cabal"
  let compiler = unknownCompilerInfo (CompilerId GHC (mkVersion (versionBranch compilerVersion))) NoAbiTag
      Right (package, _) = finalizePD mempty defaultComponentRequestedSpec (const True) buildPlatform compiler [] generic
  mapM_ (putStrLn . pragma) (maybe [] (pure . libBuildInfo) (library package) ++ map buildInfo (executables package))
