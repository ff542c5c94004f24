module System.Environment (
  getArgs, getProgName, getExecutablePath, executablePath, getEnv, lookupEnv, setEnv, unsetEnv, withArgs,
  withProgName, getEnvironment) where

import Strictly.Base

getArgs :: IO [String]
getArgs = primArguments

getProgName :: IO String
getProgName = return "main"

-- Unknown, but for their types.
{-# BUILTIN UNKNOWN getEnv #-}
getEnv :: String -> IO String
{-# BUILTIN UNKNOWN lookupEnv #-}
lookupEnv :: String -> IO (Maybe String)

{-# BUILTIN SINCE 9.4 executablePath #-}
