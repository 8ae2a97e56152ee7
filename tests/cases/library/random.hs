-- A seed gives the same values as with the random package.
import Data.Int
import Data.Word
import System.Random

g :: StdGen
g = mkStdGen 42

-- >>> (g, split g, mkStdGen (-1))
-- (StdGen {unStdGen = SMGen 9297814886316923340 13679457532755275413},(StdGen {unStdGen = SMGen 18209985878117922550 13679457532755275413},StdGen {unStdGen = SMGen 1275548033995301424 10514482549683702313}),StdGen {unStdGen = SMGen 7256831767414464289 16490336266968443937})
-- >>> (take 3 (randoms g) :: [Int], take 8 (randoms g) :: [Bool], take 2 (randoms g) :: [Double], take 2 (randoms g) :: [Float], take 2 (randoms g) :: String)
-- ([1275548033995301424,-8029435041741618537,2112719111588962399],[False,True,True,True,False,False,True,True],[0.930852402521634,0.435276545804375],[0.233446,0.9456366],"\854027\60566")
-- >>> (take 12 (randomRs (1, 6) g) :: [Int], take 4 (randomRs (100, -100) g) :: [Integer], take 9 (randomRs ('a', 'z') g), take 2 (randomRs (1, 6) g) :: [Double])
-- ([1,1,3,2,4,5,3,4,6,2,1,5],[-52,51,-5,-85],"tbpjliugh",[5.654262012608171,3.176382729021875])
-- >>> (take 2 (randomRs (0, 10 ^ 30) g), take 4 (randomRs (1, 100) g) :: [Word8], take 4 (randomRs (-5, 5) g) :: [Int8], take 2 (randomRs (0, 999) g) :: [Word64])
-- ([69147597478365993430098765295,114530732531819895043555220801],[77,6,62,38],[-5,2,-5,-3],[560,663])
-- >>> (randomR (3, 3 :: Int) g, fst (randomR ((0, 'a'), (9 :: Int, 'z')) g), fst (uniformR (1, 6 :: Int) g), fst (random g) :: Integer)
-- ((3,StdGen {unStdGen = SMGen 9297814886316923340 13679457532755275413}),(0,'b'),1,1275548033995301424)
-- >>> setStdGen g >> mapM (const (randomRIO (1, 100 :: Int))) "abc" >>= print >> newStdGen
-- [49,24,96]
-- StdGen {unStdGen = SMGen 2726445820918627087 11030817328758973613}
-- >>> randomRIO (1, 6 :: Int) >>= \n -> return (n >= 1 && n <= 6)
-- True
