-- Inferences about atoms on normal trees, for rules whose outputs are normal.
class Closed:Prop where closed{n a b o}:R (A n) a b o→N a→N b→N o
variable [Closed]
theorem Xo(n:Nat):∀q a b o,Nat.lt (rk (p a b)) n→X q a b o→N o:=
 n.rec (λ_ _ _ _ l=>(Nat.not_lt_zero _ l).elim) λ_ i _ _ _ _ l h=>h.elim (λh=>
 (Vh.1 h).1.elim (Closed.closed ((Vh.1 h).2 _ λ_ _ _ _ r s=>
 have l:=Nat.lt_of_lt_of_le r (le_of_lt_succ l);⟨l,s,i _ _ _ _ l s⟩))) λh=>Eq.subst h.2.1.symm h.2.2
theorem X.a{n q a b o}(h:X q a b o)(l:Nat.lt (rk (p a b)) n):A n q a b o:=⟨l,h,Xo _ _ _ _ _ l h⟩
theorem A.f{n a b o}(h:A n C a b o):F a b o:=(Vh.1 (h.2.1.resolve_right And.left)).2
theorem A.d{n a b o}(h:A (succ n) C a b o):R (A n) a b o:=
 h.f _ λ_ _ _ _ r s=>s.a (Nat.lt_of_lt_of_le r (le_of_lt_succ h.1))
theorem A.w{n q a b o}(h:A n q a b o):A (succ n) q a b o:=⟨le.step h.1,h.2⟩
theorem A.y{n q a b o}{r:Prop}(h:A n q a b o)(x:E o (p a b)→C)(y:A n C a b o→C):r:=
 O<|h.2.1.elim (λv=>y ⟨h.1,.inl v,h.o⟩) λv=>x v.2.1
theorem A.s{n a b o}(h:A n C a b o):A n True a b o:=⟨h.1,h.2.1.imp_right (·.1.elim),h.o⟩
? theorem A.k{n a b o}{r:Prop}(h:A n C a b o)(l:N (p a b)):r:=l.k h.f
theorem A.m{n q a b o}(h:A n q a b o)(l:N (p a b)):E o (p a b):=Eb λe=>h.y e λh=>l.k h.f
? theorem N.M{a b}(h:N (p a b)):A (succ (rk (p a b))) True a b (p a b):=⟨le.refl,.inr ⟨trivial,rfl,h⟩,h⟩
? theorem F.a{a b o}(h:F a b o)(x:N a)(y:N b):A (succ (rk (p a b))) C a b o:=
 X.a (.inl (Vh.2 ⟨⟨x,y⟩,h⟩)) le.refl
-- `U n`: hits of rank below `n` have one output.
def U(n):=∀⦃a b o x⦄,A n C a b o→A n C a b x→E o x
theorem A.v{n q a b o x}(h:A n q a b o)(u:U n)(f:F a b x):E o x:=
 Eb λe=>h.y (λe=>(h.o.e e).k f) λl=>e (u l (X.a (.inl (Vh.2 ⟨h.2.1.n,f⟩)) h.1))
theorem A.q{n k q r a b o x}(h:A n q a b o)(u:U n)(l:A k r a b x):E o x:=
 Eb λe=>l.y (λv=>e (Eq.trans (h.m (l.o.e v)) v.symm)) λl=>e (h.v u l.f)
theorem A.z{q a b o}(h:A zero q a b o):C:=Nat.not_lt_zero _ h.1
theorem total{a b}(x:N a)(y:N b):∃o,X True a b o:=(Classical.em (∃o,F a b o)).elim
 (λh=>h.imp λ_ f=>.inl (Vh.2 ⟨⟨x,y⟩,f⟩)) λh=>⟨_,.inr ⟨trivial,rfl,Nc.2 ⟨⟨x,y⟩,λ_ o f=>h ⟨o,f⟩⟩⟩⟩
def G:={t//N t}
noncomputable def op(a b:G):G:=⟨_,Xo _ _ _ _ _ le.refl (total a.2 b.2).choose_spec⟩
theorem atom(a b:G):∃k,∀n,Nat.le k n→A n True a.1 b.1 (op a b).1:=
 ⟨_,λ_=>(total a.2 b.2).choose_spec.a⟩
noncomputable def gen(i:Nat):G:=⟨g i,Ng⟩
theorem ext{a b:G}:E a.1 b.1→a=b:=Subtype.ext
