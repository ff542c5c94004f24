-- `IO`. An action is a value that forces nothing, so each one that looks at an argument starts with `later`.

{-# BUILTIN MACHINE IO #-}
data IO a
{-# BUILTIN MACHINE IORef #-}
data IORef a
{-# BUILTIN SEALED IOException #-}
data IOException = IOException' Trouble String deriving Eq
data Trouble = User | Absent | Ended deriving Eq
-- The evaluator makes the first of these for a failed evaluation, and ends a run with the status in the second. The last
-- holds the tag of a type, a value of it, and its `showsPrec` and `displayException`.
{-# BUILTIN SEALED SomeException #-}
data SomeException = Failure' String | Exit' Int (Int -> ShowS) | Thrown' IOException
  | forall e. Raised' Int e (Int -> ShowS) String
type IOError = IOException
type FilePath = String

{-# BUILTIN PRIMITIVE primReturn #-}
primReturn :: a -> IO a
{-# BUILTIN PRIMITIVE primBind #-}
primBind :: IO a -> (a -> IO b) -> IO b
{-# BUILTIN PRIMITIVE primThrow #-}
primThrow :: SomeException -> String -> IO a
{-# BUILTIN PRIMITIVE primCatch #-}
primCatch :: IO a -> (SomeException -> IO a) -> IO a
{-# BUILTIN PRIMITIVE primRefuse #-}
primRefuse :: String -> IO a
{-# BUILTIN PRIMITIVE primOutput, primErrorOutput #-}
primOutput, primErrorOutput :: String -> IO ()
{-# BUILTIN PRIMITIVE primInput #-}
primInput :: IO (IORef String)
{-# BUILTIN PRIMITIVE primReadFile #-}
primReadFile :: String -> IO [String]
{-# BUILTIN PRIMITIVE primBinaryInput, primBinaryOutput #-}
primBinaryInput, primBinaryOutput :: Bool -> IO ()
{-# BUILTIN PRIMITIVE primArguments #-}
primArguments :: IO [String]
{-# BUILTIN PRIMITIVE primNewReference #-}
primNewReference :: a -> IO (IORef a)
{-# BUILTIN PRIMITIVE primReadReference #-}
primReadReference :: IORef a -> IO a
{-# BUILTIN PRIMITIVE primWriteReference #-}
primWriteReference :: IORef a -> a -> IO ()

later :: IO a -> IO a
later action = primBind (primReturn ()) (\_ -> action)

instance Functor IO where
  fmap f m = primBind m (\a -> primReturn (f a))

instance Applicative IO where
  pure = primReturn
  m <*> n = primBind m (\f -> fmap f n)
  m *> n = primBind m (\_ -> n)

instance Monad IO where
  (>>=) = primBind
  (>>) = (*>)

instance MonadFail IO where
  fail message = ioError (userError message)

instance Alternative IO where
  empty = fail "mzero"
  m <|> n = catchIOError m (\_ -> n)

instance MonadPlus IO

-- GHC's `sconcat` and `mconcat` look at their lists only when the action is run.
instance Semigroup a => Semigroup (IO a) where
  (<>) = liftA2 (<>)
  sconcat actions = later (case actions of first :| others -> listFoldr1 (<>) (first : others))

instance Monoid a => Monoid (IO a) where
  mempty = pure mempty
  mconcat actions = later (listFoldr mappend mempty actions)

instance Eq (IORef a) where
  (==) = unknown

instance Show IOException where
  showsPrec _ (IOException' trouble text) rest = case trouble of
    User -> "user error (" ++ text ++ ')' : rest
    Absent -> text ++ ": openFile: does not exist (No such file or directory)" ++ rest
    Ended -> text ++ ": end of file" ++ rest

instance Show SomeException where
  showsPrec d e rest = case e of
    Failure' text -> text ++ rest
    Exit' _ shown -> shown d rest
    Thrown' inner -> showsPrec d inner rest
    Raised' _ _ shown _ -> shown d rest

userError :: String -> IOError
userError text = IOException' User text

ioError :: IOError -> IO a
ioError e = primThrow (Thrown' e) (primHide (show e))

catchIOError :: IO a -> (IOError -> IO a) -> IO a
catchIOError action handler = primCatch action (\e -> case e of { Thrown' inner -> handler inner; _ -> primThrow e (show e) })

putStr :: String -> IO ()
putStr = primOutput

putChar :: Char -> IO ()
putChar c = primOutput [c]

putStrLn :: String -> IO ()
putStrLn text = primOutput (walkText text "\n")

print :: Show a => a -> IO ()
print x = putStrLn (show x)

-- What `part` takes from the text that is still to be read, unless that has ended.
taking :: (String -> (a, String)) -> IORef String -> IO a
taking part unread = primReadReference unread >>= \text -> case part text of
  _ | listNull text -> ioError (IOException' Ended "<input>")
  (taken, rest) -> primWriteReference unread rest >> return taken

takeChar :: IORef String -> IO Char
takeChar = taking (\text -> (head text, tail text))

takeLine :: IORef String -> IO String
takeLine = taking (\text -> let (line, rest) = break (== '\n') text in (line, drop 1 rest))

takeAll :: IORef String -> IO String
takeAll unread = primReadReference unread >>= \text -> primWriteReference unread [] >> return text

getChar :: IO Char
getChar = primInput >>= takeChar

getLine :: IO String
getLine = primInput >>= takeLine

getContents :: IO String
getContents = primInput >>= takeAll

interact :: (String -> String) -> IO ()
interact f = getContents >>= \text -> putStr (f text)

readFile :: FilePath -> IO String
readFile path = primReadFile path >>= \found -> case found of { [] -> ioError (IOException' Absent path); text : _ -> return text }

-- An action that is never performed. In GHC it would evaluate the value, so the analyses must see that it may.
refusing :: String -> a -> IO b
refusing name x = primBind (primRefuse name) (\_ -> primBind (primReturn x) unknown)

writeFile :: FilePath -> String -> IO ()
writeFile path text = refusing "writeFile" (path, text)

appendFile :: FilePath -> String -> IO ()
appendFile path text = refusing "appendFile" (path, text)

readIO :: Read a => String -> IO a
readIO text = later (either (\_ -> fail "Prelude.readIO: no parse") return (readEither text))

readLn :: Read a => IO a
readLn = getLine >>= readIO
