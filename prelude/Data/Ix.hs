-- Types that can index an array.
module Data.Ix (Ix (..)) where

import Lazystep.Ix
