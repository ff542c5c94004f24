-- What evaluating a value throws keeps only its text, so catching that at any type but `SomeException` is unknown.
module Control.Exception (
  SomeException(SomeException), Exception(..), IOException, throw, throwIO, ioError, catch, handle, try, evaluate,
  bracket, bracket_, finally, onException, ArithException(Overflow, Underflow, LossOfPrecision, DivideByZero,
  Denormal, RatioZeroDenominator), ArrayException(IndexOutOfBounds, UndefinedElement),
  AssertionFailed(AssertionFailed), SomeAsyncException(SomeAsyncException), AsyncException(StackOverflow,
  HeapOverflow, ThreadKilled, UserInterrupt), asyncExceptionToException, asyncExceptionFromException,
  NonTermination(NonTermination), NestedAtomically(NestedAtomically),
  BlockedIndefinitelyOnMVar(BlockedIndefinitelyOnMVar), BlockedIndefinitelyOnSTM(BlockedIndefinitelyOnSTM),
  AllocationLimitExceeded(AllocationLimitExceeded), CompactionFailed(CompactionFailed), Deadlock(Deadlock),
  NoMethodError(NoMethodError), PatternMatchFail(PatternMatchFail), RecConError(RecConError),
  RecSelError(RecSelError), RecUpdError(RecUpdError), ErrorCall(ErrorCall, ErrorCallWithLocation),
  TypeError(TypeError), throwTo, catches, Handler(Handler), catchJust, handleJust, tryJust, mapException, mask, mask_,
  uninterruptibleMask, uninterruptibleMask_, MaskingState(Unmasked, MaskedInterruptible, MaskedUninterruptible),
  getMaskingState, interruptible, allowInterrupt, assert, bracketOnError, ExceptionWithContext(ExceptionWithContext),
  NoBacktrace(NoBacktrace), WhileHandling(WhileHandling), addExceptionContext, annotateIO, backtraceDesired,
  someExceptionContext, catchNoPropagate, rethrowIO, tryWithContext) where

import Strictly.Base

class Show e => Exception e where
  toException :: e -> SomeException
  fromException :: SomeException -> Maybe e
  displayException :: e -> String
  toException e = Raised' (primTypeTag e) e (\d -> showsPrec d e) (displayException e)
  fromException e = case e of
    Raised' tag inner _ _ | tag == primTypeTag (undefined :: e) -> Just (primCast inner)
    Failure' text -> unknown text
    _ -> Nothing
  displayException e = show e

instance Exception SomeException where
  toException e = e
  fromException = Just
  displayException e = case e of { Raised' _ _ _ text -> text; _ -> show e }

instance Exception IOException where
  toException = Thrown'
  fromException e = case e of { Thrown' inner -> Just inner; _ -> Nothing }

-- Whoever catches it may evaluate it, whatever its `show` does.
throw :: Exception e => e -> a
throw e = error (primVeil (seq e (show e)))

throwIO :: Exception e => e -> IO a
throwIO e = primThrow (toException e) (seq e (show e))

catch :: Exception e => IO a -> (e -> IO a) -> IO a
catch action handler = primCatch action (\e -> maybe (throwIO e) handler (fromException e))

handle :: Exception e => (e -> IO a) -> IO a -> IO a
handle handler action = catch action handler

try :: Exception e => IO a -> IO (Either e a)
try action = catch (fmap Right action) (\e -> return (Left e))

evaluate :: a -> IO a
evaluate x = later (return $! x)

onException :: IO a -> IO b -> IO a
onException action cleanup = primCatch action (\e -> cleanup >> throwIO e)

finally :: IO a -> IO b -> IO a
finally action cleanup = onException action cleanup <* cleanup

bracket :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracket acquire release use = acquire >>= \x -> finally (use x) (release x)

bracket_ :: IO a -> IO b -> IO c -> IO c
bracket_ before after action = before >> finally action after

{-# BUILTIN SINCE 9.10 ExceptionWithContext, NoBacktrace, addExceptionContext, annotateIO, backtraceDesired #-}
{-# BUILTIN SINCE 9.10 someExceptionContext #-}
{-# BUILTIN SINCE 9.12 WhileHandling, catchNoPropagate, rethrowIO, tryWithContext #-}
