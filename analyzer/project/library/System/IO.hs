module System.IO (
  IO, fixIO, FilePath, Handle, stdin, stdout, stderr, withFile, openFile, IOMode(..), hClose, readFile, readFile',
  writeFile, appendFile, hFileSize, hSetFileSize, hIsEOF, isEOF, BufferMode(..), hSetBuffering, hGetBuffering, hFlush,
  hGetPosn, hSetPosn, HandlePosn, hSeek, SeekMode(AbsoluteSeek, RelativeSeek, SeekFromEnd), hTell, hIsOpen, hIsClosed,
  hIsReadable, hIsWritable, hIsSeekable, hIsTerminalDevice, hSetEcho, hGetEcho, hShow, hWaitForInput, hReady,
  hGetChar, hGetLine, hLookAhead, hGetContents, hGetContents', hPutChar, hPutStr, hPutStrLn, hPrint, interact,
  putChar, putStr, putStrLn, print, getChar, getLine, getContents, getContents', readIO, readLn, withBinaryFile,
  openBinaryFile, hSetBinaryMode, hPutBuf, hGetBuf, hGetBufSome, hPutBufNonBlocking, hGetBufNonBlocking, openTempFile,
  openBinaryTempFile, openTempFileWithDefaultPermissions, openBinaryTempFileWithDefaultPermissions, hSetEncoding,
  hGetEncoding, TextEncoding, latin1, utf8, utf8_bom, utf16, utf16le, utf16be, utf32, utf32le, utf32be,
  localeEncoding, char8, mkTextEncoding, hSetNewlineMode, Newline(LF, CRLF), nativeNewline, NewlineMode(NewlineMode,
  inputNL, outputNL), noNewlineTranslation, universalNewlineMode, nativeNewlineMode) where

import Strictly.Base

{-# BUILTIN SEALED Handle #-}
data Handle = Input' | Output' | Errors' | File' (IORef String)
{-# BUILTIN SEALED TextEncoding #-}
data TextEncoding = Unicode' | Bytes'
data IOMode = ReadMode | WriteMode | AppendMode | ReadWriteMode deriving (Eq, Ord, Enum, Show, Read)
data BufferMode = NoBuffering | LineBuffering | BlockBuffering (Maybe Int) deriving (Eq, Ord, Show, Read)

stdin :: Handle
stdin = Input'

stdout :: Handle
stdout = Output'

stderr :: Handle
stderr = Errors'

unreadOf :: Handle -> IO (IORef String)
unreadOf handle = later (case handle of { Input' -> primInput; File' unread -> return unread; _ -> fail "the handle is not open for reading" })

openFile :: FilePath -> IOMode -> IO Handle
openFile path mode = later (if mode == ReadMode then fmap File' (readFile path >>= primNewReference) else refusing "openFile" path)

withFile :: FilePath -> IOMode -> (Handle -> IO a) -> IO a
withFile path mode use = openFile path mode >>= use

-- Nothing is buffered or held open here, so these only look at their arguments.
hClose :: Handle -> IO ()
hClose handle = later (seq handle (return ()))

hFlush :: Handle -> IO ()
hFlush = hClose

hSetBuffering :: Handle -> BufferMode -> IO ()
hSetBuffering handle mode = later (seq (mode == mode) (hClose handle))

hSetEcho :: Handle -> Bool -> IO ()
hSetEcho handle isOn = later (seq isOn (hClose handle))

hSetBinaryMode :: Handle -> Bool -> IO ()
hSetBinaryMode handle isOn = later (case handle of { Input' -> primBinaryInput isOn; Output' -> primBinaryOutput isOn; _ -> unknown })

hSetEncoding :: Handle -> TextEncoding -> IO ()
hSetEncoding handle encoding = later (case encoding of { Bytes' -> hSetBinaryMode handle True; Unicode' -> case handle of { File' _ -> return (); Errors' -> return (); _ -> hSetBinaryMode handle False } })

utf8 :: TextEncoding
utf8 = Unicode'

char8 :: TextEncoding
char8 = Bytes'

hIsEOF :: Handle -> IO Bool
hIsEOF handle = unreadOf handle >>= primReadReference >>= \text -> return $! null text

isEOF :: IO Bool
isEOF = hIsEOF stdin

hGetChar :: Handle -> IO Char
hGetChar handle = unreadOf handle >>= takeChar

hGetLine :: Handle -> IO String
hGetLine handle = unreadOf handle >>= takeLine

hGetContents :: Handle -> IO String
hGetContents handle = unreadOf handle >>= takeAll

hPutStr :: Handle -> String -> IO ()
hPutStr handle text = later (case handle of { Output' -> primOutput text; Errors' -> primErrorOutput text; _ -> fail "the handle is not open for writing" })

hPutChar :: Handle -> Char -> IO ()
hPutChar handle c = hPutStr handle [c]

hPutStrLn :: Handle -> String -> IO ()
hPutStrLn handle text = hPutStr handle (text ++ "\n")

hPrint :: Show a => Handle -> a -> IO ()
hPrint handle x = hPutStrLn handle (show x)
