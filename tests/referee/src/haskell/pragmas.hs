{-# LANGUAGE BangPatterns, DeriveTraversable, FlexibleContexts, FlexibleInstances, GeneralizedNewtypeDeriving #-}
{-# LANGUAGE LambdaCase, MultiWayIf, RankNTypes,  RecordWildCards, ScopedTypeVariables, TupleSections, ViewPatterns #-}
