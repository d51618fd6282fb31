-- `D k a b`: the measure of `a` is at least `k` below that of `b`. A proof keeps `b` fixed and
-- walks down from `a`, into subtrees and along known bounds, until it meets `b` itself.
def D(k:Nat)(a b:T):=Nat.le ((m a).add k) (m b)
abbrev Le:=D zero
abbrev Lt:=D zero.succ
theorem Z{a}:D zero a a:=le.refl
theorem dn{k a b d}(h:D k a d)(l:m b<m a):D k.succ b d:=
 lx (Nat.add_lt_add_right l k) h
theorem D.l{k i a b d}(h:D k (c i a b) d):D k.succ a d:=dn h ml
theorem D.r{k i a b d}(h:D k (c i a b) d):D k.succ b d:=dn h mr
theorem D.v{k a b}:D k a b→D zero a b:=le_of_add_right_le
? theorem Zg{i a}:D zero (g i) a:=m0 a
theorem Zl{a b}(h:D zero.succ b a→C):D zero a b:=Nat.le_of_not_lt h
theorem Zt{a b}(h:D zero b a→C):D zero.succ a b:=Nat.lt_of_not_le h
theorem E.d{a b}(e:E a b):D zero b a:=lq (congrArg m e.symm)
theorem D.e{k a b d}(h:D k a d)(e:E a b):D k b d:=e.rec h
theorem D.i{k a b d}(h:D k a d)(e:E b a):D k b d:=e.symm.rec h
? theorem D.E{k a b d}(h:D k d a)(e:E a b):D k d b:=e.rec h
theorem D.t{k j a b d}(h:D k a d)(l:D (succ j) b a):D k.succ b d:=
 dn h (ly (le_add_right _ j) l)
theorem D.u{k a b d}(h:D k a d)(l:D zero b a):D k b d:=lx (Nat.add_le_add_right l k) h
theorem D.w{k a b}(h:D (succ k) a b):D zero.succ a b:=ly (le_add_right _ k) h
theorem D.f{k a}{r:Prop}(h:D (succ k) a a):r:=O (Nat.not_lt.2 (le_add_right _ k) h)
def D.h{k i a b d x}(h:D k x d)(e:E x (c i a b)):=(h.e e).l
def D.k{k i a b d x}(h:D k x d)(e:E x (c i a b)):=(h.e e).r
theorem D.o{k i b d x}{r:Prop}(h:D k x d)(e:E x (c i d b)):r:=(h.h e).f
theorem D.s{k i a d x}{r:Prop}(h:D k x d)(e:E x (c i a d)):r:=(h.k e).f
theorem D.d{k d x}{r:Prop}(h:D (succ k) x d)(e:E x d):r:=(h.e e).f
theorem D.F{k d x}{r:Prop}(h:D (succ k) x d)(e:E d x):r:=(h.i e).f
