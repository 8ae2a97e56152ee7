-- error on line 4

infixl 6 <+>
infixr 6 <+>
x <+> y = x + y
