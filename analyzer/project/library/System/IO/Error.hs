module System.IO.Error (
  IOError, userError, ioError, catchIOError, tryIOError, isDoesNotExistError, isEOFError, isUserError, mkIOError,
  annotateIOError, isAlreadyExistsError, isAlreadyInUseError, isFullError, isIllegalOperation, isPermissionError,
  isResourceVanishedError, ioeGetErrorType, ioeGetLocation, ioeGetErrorString, ioeGetHandle, ioeGetFileName,
  ioeSetErrorType, ioeSetErrorString, ioeSetLocation, ioeSetHandle, ioeSetFileName, IOErrorType,
  alreadyExistsErrorType, doesNotExistErrorType, alreadyInUseErrorType, fullErrorType, eofErrorType,
  illegalOperationErrorType, permissionErrorType, userErrorType, resourceVanishedErrorType, isAlreadyExistsErrorType,
  isDoesNotExistErrorType, isAlreadyInUseErrorType, isFullErrorType, isEOFErrorType, isIllegalOperationErrorType,
  isPermissionErrorType, isUserErrorType, isResourceVanishedErrorType, modifyIOError) where

import Strictly.Base

tryIOError :: IO a -> IO (Either IOError a)
tryIOError action = catchIOError (fmap Right action) (\e -> return (Left e))

isDoesNotExistError :: IOError -> Bool
isDoesNotExistError (IOException' trouble _) = trouble == Absent

isEOFError :: IOError -> Bool
isEOFError (IOException' trouble _) = trouble == Ended

isUserError :: IOError -> Bool
isUserError (IOException' trouble _) = trouble == User
