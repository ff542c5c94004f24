module System.Exit (ExitCode(..), exitWith, exitFailure, exitSuccess, die) where

import Control.Exception
import Strictly.Base

data ExitCode = ExitSuccess | ExitFailure Int deriving (Eq, Ord, Show, Read)

instance Exception ExitCode where
  toException code = Exit' (case code of { ExitSuccess -> 0; ExitFailure status -> status }) (\d -> showsPrec d code)
  fromException e = case e of
    Exit' status _ -> Just (if status == 0 then ExitSuccess else ExitFailure status)
    Failure' text -> unknown text
    _ -> Nothing

exitWith :: ExitCode -> IO a
exitWith code = later (case code of { ExitFailure 0 -> fail "exitWith: invalid argument"; _ -> throwIO code })

exitFailure :: IO a
exitFailure = exitWith (ExitFailure 1)

exitSuccess :: IO a
exitSuccess = exitWith ExitSuccess

die :: String -> IO a
die message = primErrorOutput (message ++ "\n") >> exitFailure
