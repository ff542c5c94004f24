{-# LANGUAGE CPP #-}
#define FLAVOUR Strict
#define LAZILY
#include "both.inc"
