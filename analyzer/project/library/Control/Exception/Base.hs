module Control.Exception.Base (
  module Control.Exception, FixIOException(FixIOException), absentError, nestedAtomically, noMethodBindingError,
  nonExhaustiveGuardsError, nonTermination, patError, recConError, recSelError, runtimeError, typeError) where

import Control.Exception
