module GHC.Stack (
  HasCallStack, withFrozenCallStack, CallStack, callStack, emptyCallStack, freezeCallStack, fromCallSiteList,
  getCallStack, popCallStack, prettyCallStack, pushCallStack, SrcLoc(SrcLoc, srcLocPackage, srcLocModule, srcLocFile,
  srcLocStartLine, srcLocStartCol, srcLocEndLine, srcLocEndCol), prettySrcLoc, errorWithStackTrace, currentCallStack,
  whoCreated, renderStack, CostCentre, CostCentreStack, getCurrentCCS, getCCSOf, clearCCS, ccsCC, ccsParent, ccLabel,
  ccModule, ccSrcSpan, ccsToStrings) where

-- It carries nothing here, but it is a context: a value that has it is a function.
class HasCallStack
instance HasCallStack

withFrozenCallStack :: a -> a
withFrozenCallStack x = x
