import Control.Applicative (liftA2, (<|>))
import Control.Exception (SomeException, catch, evaluate, finally, try)
import Control.Monad
import Control.Monad.Reader (Reader, ReaderT (..), ask, local, reader, runReader)
import Control.Monad.State (State, StateT (..), evalState, execState, get, gets, modify, modify', put, runState, state)
import Control.Monad.Writer (Writer, WriterT (..), runWriter, tell, writer)
import Data.Complex (Complex ((:+)))
import Data.Foldable (foldl', foldr', toList)
import Data.Functor.Identity (Identity (..))
import Data.IORef
import Data.List (insert, intersperse, isPrefixOf, nub, partition, sort, sortBy, tails)
import Data.List.NonEmpty (NonEmpty ((:|)))
import Data.Maybe
import Data.Monoid (All (..), Any (..), Dual (..), First (..), Last (..), Product (..), Sum (..))
import Data.Ord (Down (..), comparing)
import System.IO (BufferMode (BlockBuffering), hFlush, hSetBuffering, stdout)
