-- How long the program has been computing.
module System.CPUTime (getCPUTime, cpuTimePrecision) where

import Lazystep.IO (request)

-- The processor time used so far, in picoseconds.
{-# ACTION #-}
getCPUTime :: IO Integer
getCPUTime = request "getCPUTime" "cpuTime" "" "" >>= \reply -> return $! 1000 * read reply

-- The smallest difference between two results of getCPUTime.
cpuTimePrecision :: Integer
cpuTimePrecision = 1000
