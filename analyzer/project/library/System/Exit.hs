module System.Exit (ExitCode(..), exitWith, exitFailure, exitSuccess, die) where

import Strictly.Base

data ExitCode = ExitSuccess | ExitFailure Int deriving (Eq, Ord, Show, Read)

exitWith :: ExitCode -> IO a
exitWith code = later (primExit (case code of { ExitSuccess -> 0; ExitFailure status -> status }))

exitFailure :: IO a
exitFailure = primExit 1

exitSuccess :: IO a
exitSuccess = primExit 0

die :: String -> IO a
die message = primErrorOutput (message ++ "\n") >> exitFailure
