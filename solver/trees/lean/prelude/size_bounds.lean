-- Bounds on sizes add up. A sum is refuted by bringing equal subtrees to the front of both sides
-- and cancelling them.
? theorem D.j{a b x y}(h:D zero a x)(l:D zero b y):D zero (p a b) (p x y):=@Nat.add_le_add (m a) (m x) (m b) (m y) h l
? theorem D.G{a b}(h:D zero.succ a b):D zero (p a (g zero)) b:=h
? theorem D.x{i a b d}(h:D zero (c i a b) d):D zero (p b a) d:=
 lx (lq (Nat.add_comm (m b) (m a))) h
? theorem D.a{i j a b x d}(h:D zero (c i (c j a b) x) d):D zero (p a (p b x)) d:=
 lx (lq (Nat.add_assoc (m a) (m b) (m x)).symm) h
? theorem D.b{i j a b x d}(h:D zero (c i (c j a b) x) d):D zero (p b (p a x)) d:=
 lx (lq ((Nat.add_left_comm (m b) (m a) (m x)).trans (Nat.add_assoc ..).symm)) h
? theorem D.A{i j a b x d}(h:D zero d (c i (c j a b) x)):D zero d (p a (p b x)):=
 lx h (lq (Nat.add_assoc (m a) (m b) (m x)))
? theorem D.C{i j a b x y}(h:D zero (c i a b) (c j x y))(l:D zero x a):D zero b y:=
 @Nat.le_of_add_le_add_left (m a) _ _ (lx h (Nat.add_le_add_right l (m y)))
