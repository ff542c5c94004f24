module System.Environment (
  getArgs, getProgName, getExecutablePath, executablePath, getEnv, lookupEnv, setEnv, unsetEnv, withArgs,
  withProgName, getEnvironment) where

import Strictly.Base

getArgs :: IO [String]
getArgs = primArguments

getProgName :: IO String
getProgName = return "main"

-- Unknown, but for their types.
getEnv :: String -> IO String
lookupEnv :: String -> IO (Maybe String)
