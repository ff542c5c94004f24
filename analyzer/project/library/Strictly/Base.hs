{-# LANGUAGE CPP #-}
-- What every other module rests on.
module Strictly.Base where

#include "Base/basics.inc"
#include "Base/lists.inc"
#include "Base/numbers.inc"
#include "Base/floating.inc"
#include "Base/enumerations.inc"
#include "Base/show.inc"
#include "Base/read.inc"
#include "Base/monads.inc"
#include "Base/folds.inc"
#include "Base/io.inc"
