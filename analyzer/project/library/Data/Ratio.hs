module Data.Ratio (Ratio, Rational, (%), numerator, denominator, approxRational) where

import Strictly.Base
