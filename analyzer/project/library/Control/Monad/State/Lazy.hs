{-# LANGUAGE CPP #-}
#define FLAVOUR Lazy
#include "both.inc"
