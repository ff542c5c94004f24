{-# LANGUAGE BangPatterns, DeriveTraversable, FlexibleContexts, FlexibleInstances, GeneralizedNewtypeDeriving #-}
{-# LANGUAGE LambdaCase, MultiWayIf, RecordWildCards, ScopedTypeVariables, TupleSections, ViewPatterns #-}
