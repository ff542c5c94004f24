{-# LANGUAGE CPP #-}
#define FLAVOUR Lazy
#define LAZILY ~
#include "both.inc"
