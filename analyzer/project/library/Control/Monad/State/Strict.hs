{-# LANGUAGE CPP #-}
#define FLAVOUR Strict
#include "both.inc"
