import JudgeProblem
set_option maxRecDepth 9999
namespace submission
noncomputable section
abbrev Tr:=True
inductive T|g (i:Nat)|c (i:Nat) (a b:T)
def cg:=@congrArg
open Nat renaming succ->sc,zero->ze,lt->nl,le->ne,lt_add_of_pos_right->pr,lt_add_of_pos_left->pl,le_add_right->ar,lt_of_le_of_lt->ly,le_trans->lx,le_of_eq->lq
open T Nat
set_option autoImplicit true
abbrev C:=False
abbrev p:=c ze
def E(a b:T):=a=b
def Er:E H H:=rfl
def Eb:(¬E H I->C)->E H I:=Classical.byContradiction
def E.s:E H I->E I H:=Eq.symm
def E.t:E H I->E I L->E H L:=Eq.trans
def E.u(e:E H I)(f:E L I):E H L:=Eq.trans e f.symm
def E.v(e:E I H):E I L->E H L:=Eq.trans e.symm
def E.l(e:E (c H L S) (c I Y J)):E L Y:=T.noConfusion e λ_ e _=>e
def E.r(e:E (c H L S) (c I Y J)):E S J:=T.noConfusion e λ_ _=>id
def E.z(e:E I S):E L Y->E (c H I L) (c H S Y):=congr (cg _ e)
def E.a(e:E Y (c H L S))(f:E Y (c I J M)):=(e.v f).l
def E.b(e:E Y (c H L S))(f:E Y (c I J M)):=(e.v f).r
def tag:T->Nat:=T.rec (λi=>sc (i.add i)) λi _ _ _ _=>i.add i
def E.x(e:E H I):(tag H).beq (tag I)=false->C:=(ne_of_beq_eq_false · (cg tag e))
def O{r}:C->r:=False.elim
abbrev Rel:=Prop->T->T->T->Prop
def W(P:Nat->Prop):=∃k,∀n,ne k n->P n
def m:T->Nat:=T.rec (λ_=>1) λ_ _ _=>Nat.add
def m0(a):0<m a:=a.rec (λ_=>le.refl) λ_ _ _ h _=>le_add_right_of_le h
def ml:m I<m (c H I L):=pr (m0 L)
def mr:m L<m (c H I L):=pl (m0 I)
def D(k:Nat)(a b:T):=ne ((m a).add k) (m b)
abbrev Le:=D ze
abbrev Lt:=D ze.succ
def Z:D ze H H:=le.refl
def dn(h:D H I S)(l:m L<m I):D H.succ L S:=lx (Nat.add_lt_add_right l H) h
def D.l(h:D H (c I L S) Y):D H.succ L Y:=dn h ml
def D.r(h:D H (c I L S) Y):D H.succ S Y:=dn h mr
def D.v:D H I L->D ze I L:=le_of_add_right_le
def Zl(h:D ze.succ I H->C):D ze H I:=Nat.le_of_not_lt h
def Zt(h:D ze I H->C):D ze.succ H I:=Nat.lt_of_not_le h
def E.d(e:E H I):D ze I H:=lq (cg m e.symm)
def D.e(h:D H I S)(e:E I L):D H L S:=e.rec h
def D.i(h:D H I S)(e:E L I):D H L S:=e.symm.rec h
def D.t(h:D H L Y)(l:D (sc I) S L):D H.succ S Y:=dn h (ly (ar _ I) l)
def D.u(h:D H I S)(l:D ze L I):D H L S:=lx (Nat.add_le_add_right l H) h
def D.w(h:D (sc H) I L):D ze.succ I L:=ly (ar _ H) h
def D.f{r}(h:D (sc H) I I):r:=O (Nat.not_lt.2 (ar _ H) h)
def D.h(h:D H J Y)(e:E J (c I L S)):=(h.e e).l
def D.k(h:D H J Y)(e:E J (c I L S)):=(h.e e).r
def D.o{r}(h:D H Y S)(e:E Y (c I S L)):r:=(h.h e).f
def D.s{r}(h:D H Y S)(e:E Y (c I L S)):r:=(h.k e).f
def D.d{r}(h:D (sc H) L I)(e:E L I):r:=(h.e e).f
def D.F{r}(h:D (sc H) L I)(e:E I L):r:=(h.i e).f
def w(a):=Nat.pow 2 (m a)
def rk:T->Nat:=T.rec (λ_=>ze) λ_ a b _ _=>(w a).add (w b)
def Q(x y a b):=nl (rk (p x y)) (rk (p a b))
def w0(a):nl ze (w a):=Nat.two_pow_pos _
def w1:ne H I->(Nat.pow 2 H).le (Nat.pow 2 I):=Nat.pow_le_pow_right Nat.two_pos
def w2(h:nl (m H) (m L))(l:nl (m I) (m L)):((w H).add (w I)).le (w L):=Nat.le_of_mul_le_mul_right (lx (lq (Nat.add_mul ..)) (lx (Nat.add_le_add (w1 h) (w1 l)) (lq (Nat.mul_two _).symm))) Nat.two_pos
def w3(a):(rk a).le (w a):=a.rec (λ_=>Nat.zero_le _) λ_ _ _ _ _=>w2 ml mr
def D.q(h:Lt H S)(l:Lt I S):Q H I L S:=ly (w2 h l) (pl (w0 L))
section
class Rules where R:Rel->T->T->T->Prop
open Rules
variable [Rules]
def V:T->Prop×(T->Prop):=(measure rk).wf.fix λt=>T.casesOn (motive:=λt=>(∀s,nl (rk s) (rk t)->Prop×(T->Prop))->Prop×(T->Prop)) t (λ_ _=>(Tr,λ_=>C)) λi a b v=>let f o:=∀K:Rel,(∀q x y h (l:Q x y a b),(v _ l).2 h\/q/\E h (p x y)/\(v _ l).1->K q x y h)->R K a b o;let n:=(v a (ly (w3 a) (pr (w0 b)))).1/\ (v b (ly (w3 b) (pl (w0 a)))).1;(n/\(i=ze->∀o,¬f o),λo=>n/\f o)
def N(t):=(V t).1
def X(q:Prop)(a b o):=(V (p a b)).2 o\/q/\E o (p a b)/\N (p a b)
def F(a b o):=∀K:Rel,(∀⦃q x y h⦄,Q x y a b->X q x y h->K q x y h)->R K a b o
def Vc(i a b):V (c i a b)=((N a/\N b)/\(i=ze->∀o,¬F a b o),λo=>(N a/\N b)/\F a b o):=WellFounded.fix_eq ..
def Ng:N (g H):=Eq.mpr (cg Prod.fst (WellFounded.fix_eq ..)) trivial
attribute [irreducible] V
def Nc:N (c H I L)↔(N I/\N L)/\(H=ze->∀o,¬F I L o):=.of_eq (cg Prod.fst (Vc H I L))
def Vh:(V (p H I)).2 L↔(N H/\N I)/\F H I L:=.of_eq (cg (·.2 L) (Vc ze H I))
def N.l(h:N (c H I L)):N I:=(Nc.1 h).1.1
def N.r(h:N (c H I L)):N L:=(Nc.1 h).1.2
def N.e(h:N H)(e:E H I):N I:=e.rec h
def N.k{r}(h:N (p H I))(f:F H I L):r:=O ((Nc.1 h).2 rfl L f)
def X.n(h:X H I L S):N I/\N L:=h.elim (λh=>(Vh.1 h).1) λh=>(Nc.1 h.2.2).1
def A(n q a b o):=nl (rk (p a b)) n/\X q a b o/\N o
def A.o(h:A H I L S Y):N Y:=h.2.2
def A.a(h:A H I L S Y):N L:=h.2.1.n.1
def A.b(h:A H I L S Y):N S:=h.2.1.n.2
class Closed:Prop where closed{n a b o}:R (A n) a b o->N a->N b->N o
variable [Closed]
def Xo(n:Nat):∀q a b o,nl (rk (p a b)) n->X q a b o->N o:=n.rec (λ_ _ _ _ l=>(Nat.not_lt_zero _ l).elim) λ_ i _ _ _ _ l h=>h.elim (λh=>(Vh.1 h).1.elim (Closed.closed ((Vh.1 h).2 _ λ_ _ _ _ r s=>let l:=Nat.lt_of_lt_of_le r (le_of_lt_succ l);⟨l,s,i _ _ _ _ l s⟩))) λh=>Eq.subst h.2.1.symm h.2.2
def X.a(h:X I L S Y)(l:nl (rk (p L S)) H):A H I L S Y:=⟨l,h,Xo _ _ _ _ _ l h⟩
def A.f(h:A H C I L S):F I L S:=(Vh.1 (h.2.1.resolve_right And.left)).2
def A.d(h:A (sc H) C I L S):R (A H) I L S:=h.f _ λ_ _ _ _ r s=>s.a (Nat.lt_of_lt_of_le r (le_of_lt_succ h.1))
def A.w(h:A H I L S Y):A (sc H) I L S Y:=⟨le.step h.1,h.2⟩
def A.y{r}(h:A H I L S Y)(x:E Y (p L S)->C)(y:A H C L S Y->C):r:=O<|h.2.1.elim (λv=>y ⟨h.1,.inl v,h.o⟩) λv=>x v.2.1
def A.s(h:A H C I L S):A H Tr I L S:=⟨h.1,h.2.1.imp_right (·.1.elim),h.o⟩
def A.m(h:A H I L S Y)(l:N (p L S)):E Y (p L S):=Eb λe=>h.y e λh=>l.k h.f
def U(n):=∀⦃a b o x⦄,A n C a b o->A n C a b x->E o x
def A.v(h:A H I L S Y)(u:U H)(f:F L S J):E Y J:=Eb λe=>h.y (λe=>(h.o.e e).k f) λl=>e (u l (X.a (.inl (Vh.2 ⟨h.2.1.n,f⟩)) h.1))
def A.q(h:A H L Y J M)(u:U H)(l:A I S Y J K):E M K:=Eb λe=>l.y (λv=>e (Eq.trans (h.m (l.o.e v)) v.symm)) λl=>e (h.v u l.f)
def A.z(h:A ze H I L S):C:=Nat.not_lt_zero _ h.1
def total(x:N H)(y:N I):∃o,X Tr H I o:=(Classical.em (∃o,F H I o)).elim (λh=>h.imp λ_ f=>.inl (Vh.2 ⟨⟨x,y⟩,f⟩)) λh=>⟨_,.inr ⟨trivial,rfl,Nc.2 ⟨⟨x,y⟩,λ_ o f=>h ⟨o,f⟩⟩⟩⟩
def G:={t//N t}
def op(a b:G):G:=⟨_,Xo _ _ _ _ _ le.refl (total a.2 b.2).choose_spec⟩
def atom(a b:G):∃k,∀n,ne k n->A n Tr a.1 b.1 (op a b).1:=⟨_,λ_=>(total a.2 b.2).choose_spec.a⟩
def gen(i:Nat):G:=⟨g i,Ng⟩
def ext{a b:G}:E a.1 b.1->a=b:=Subtype.ext
def A.u(h:A H C I L S):R (A H) I L S:=h.w.d
def A.i(h:A H I L S Y)(e:E L J):A H I J S Y:=e.rec h
def A.j(h:A H I L S Y)(e:E S J):A H I L J Y:=e.rec h
abbrev Ag n(K:Rel->T->T->T->Prop):=∀{a b o x},A (sc n) C a b o->A (sc n) C a b x->¬E o x->K (A n) a b o
attribute [irreducible] op
def Wa{P:Nat->Prop}(a b:G)(h:W λn=>A n Tr a.1 b.1 (op a b).1->P n):W P:=h.elim λj h=>(atom a b).elim λk l=>⟨j.add k,λn e=>h n (le_of_add_right_le e) (l n (le_of_add_left_le e))⟩
def Wi{P:Nat->Prop}(h:∀n,P n):W P:=⟨ze,λn _=>h n⟩
def We{P:Prop}(h:W λ_=>P):P:=h.elim λk h=>h k le.refl
def val{a b:G}(e:a=b):E a.1 b.1:=cg (λa:G=>a.1) e
end
abbrev C0(K:Rel)(a b o:T):=∀{x},E b (p a (p (p x a) (p o a)))->C
abbrev C1(K:Rel)(a b o:T):=∀{x y},let B:=p a (p (p x a) y);E b B->K C o a y->Lt o B->C
abbrev C2(K:Rel)(a b o:T):=∀{x y},let B:=p a (p x (p o a));E b B->K C y a x->Lt y B->C
abbrev C3(K:Rel)(a b o:T):=∀{x y z},let B:=p a (p x y);E b B->K C z a x->K C o a y->Lt z B->Lt o B->C
abbrev C4(K:Rel)(a b o:T):=∀{x y},let B:=p x x;let H:=p B y;let I:=p y B;E a B->E b H->E o I->K C x y x->K Tr y B I->Le I H->C
instance:Rules:=⟨λK a b o=>C0 K a b o->C1 K a b o->C2 K a b o->C3 K a b o->C4 K a b o->C⟩
def D.E(h:D H S I)(e:E I L):D H S L:=e.rec h
def D.j(h:D ze H L)(l:D ze I S):D ze (p H I) (p L S):=@Nat.add_le_add (m H) (m L) (m I) (m S) h l
def D.G(h:D ze.succ H I):D ze (p H (g ze)) I:=h
def D.x(h:D ze (c H I L) S):D ze (p L I) S:=lx (lq (Nat.add_comm (m L) (m I))) h
def D.a(h:D ze (c H (c I L S) Y) J):D ze (p L (p S Y)) J:=lx (lq (Nat.add_assoc (m L) (m S) (m Y)).symm) h
def D.b(h:D ze (c H (c I L S) Y) J):D ze (p S (p L Y)) J:=lx (lq ((Nat.add_left_comm (m S) (m L) (m Y)).trans (Nat.add_assoc ..).symm)) h
def D.A(h:D ze J (c H (c I L S) Y)):D ze J (p L (p S Y)):=lx h (lq (Nat.add_assoc (m L) (m S) (m Y)))
def D.C(h:D ze (c H L S) (c I Y J))(l:D ze Y L):D ze S J:=@Nat.le_of_add_le_add_left (m L) _ _ (lx h (Nat.add_le_add_right l (m J)))
instance:Closed:=⟨λR a b=>Classical.byContradiction λI=>R (λc=>I (b.e c).r.r.l) (λc d e=>I d.a) (λc d e=>I (b.e c).r.r.l) (λc d e f g=>I e.a) (λc d e f g h=>I (g.o.e e.s))⟩
def A.k{r}(h:A H C I L S)(l:N (p I L)):r:=l.k h.f
def A.e(h:A H I L S Y)(e:E Y J):A H I L S J:=e.rec h
variable{a b o x y:T}{n n0 n1:Nat}
abbrev A.k6(_:A I L a b o):=∀{P:Prop}{x y},E b (p a (p (p x a) y))->P
abbrev A.k1(_:A I L a b o):=∀{P:Prop}{x y},E b (p a (p x y))->P
abbrev A.k2(_:A I L a b o):=∀{P:Prop}{x},E b (p a (p x (p o a)))->P
abbrev A.k4(_:A I L a b o) n:=∀{P:Prop}{x y},E b (p a (p x y))->A n C o a y->P
abbrev A.k3(_:A I L a b o):=∀{P:Prop}{x y},let B:=p a (p x y);E b B->Lt o B->P
abbrev A.k5(_:A I L a b o) n:=∀{P:Prop}{x},A n C o a x->P
def R0:F a (p a (p (p b a) (p o a))) o:=λ_ Y I _ _ _ _=>I Er
def R1:let B:=p a (p (p b a) o);A n0 C x a o->Lt x B->F a B x:=λa b _ Y _ I _ _ _=>I Er (Y (b.q Z.l) a.2.1) b
def R2:let B:=p a (p b (p o a));A n0 C x a b->Lt x B->F a B o:=λa b _ Y _ _ I _ _=>I Er (Y (b.q Z.l) a.2.1) b
def R3:let B:=p a (p b o);A n0 C y a b->A n1 C x a o->Lt y B->Lt x B->F a B x:=λa b c d _ Y _ _ _ I _=>I Er (Y (c.q Z.l) a.2.1) (Y (d.q Z.l) b.2.1) c d
def R4:let B:=p a a;let H:=p b B;let I:=p B b;A n0 C a b a->A n1 Tr b B H->Le H I->F B I H:=λa b c _ Y _ _ _ _ I=>I Er Er Er (Y (Z.l.l.w.q Z.r) a.2.1) (Y (Z.r.q Z.l) b.2.1) c
def S0 n:=∀⦃a b o⦄,A n C a b o->Lt a b
def S1 n:=∀⦃a b o⦄,A n C a b o->Le o b
def S2 n:=∀⦃a b o⦄,A n Tr a b o->Le o (p a b)
def S4 n:=∀⦃a b o x⦄,A n C (p a b) (p o b) x->E a x
def S5 n:=∀⦃a b o x⦄,A n C a (p b (p o o)) o->A n C x b o->E o x
def L0:S0 (sc n):=λ_ _ _=>λa=>Zt λb=>let c:a.k1:=λc=>b.o c;a.d c c c c λd e=>(b.h e).F d
def L1:S1 (sc n):=λ_ _ _=>λa=>Zl λb=>let c:a.k2:=λc=>(b.k c).r.l.f;let d:a.k3:=λd e=>((b.e d).t e).f;a.d c (λe _=>d e) c (λe _ _ _=>d e) λ_ e f _ _ g=>((b.e e).u g).F f
def L2(J1:S1 (sc n)):S2 (sc n):=λ_ _ _=>λa=>Zl λb=>a.y (λc=>b.F c) λc=>(b.r.u (J1 c)).f
def L3(I1:S1 n):U (sc n):=λ_ _ _ _=>
 let A0:Ag n C0:=λa b c=>λd=>let e:b.k2:=λe=>O<|c (d.b e).r.l;let f:b.k4 n:=λf g=>((I1 g).i (d.b f).r).r.f;b.d e f e (λg _=>f g) λg h _ i=>O<|let j:i.k1:=λj=>((d.b h).t j).l.s.d.r.o g;i.u j j j j λk l=>let m:=((d.b h).t l).l;(((g.v m.r).u m.l).s.d.l.h k).F m.l;
 let A1:Ag n C1:=λa b c=>λd e _=>let f:b.k2:=λf=>(I1 e).s (d.b f).r;let g:b.k5 n:=(λg=>O<|let h:e.k1:=λh=>O<|let i:g.k1:=λi=>O<|c (h.a i);g.u i i i i λj k=>O<|c ((h.a k).u j);e.u h h h h λi j=>O<|let k:g.k1:=λk=>O<|c (i.t (j.a k));g.u k k k k λl m=>O<|c (i.t ((j.a m).u l)));b.d f (λ_=>g) f (λ_ _=>g) λh i _ j=>O<|let k:j.k1:=λk=>((d.b i).t k).l.s.d.r.o h;j.u k k k k λl m=>let o:=((d.b i).t m).l;(((h.v o.r).u o.l).s.d.l.h l).F o.l;
 let A2:Ag n C2:=λa b c=>λd e _=>let f:b.k2:=λf=>O<|c (d.b f).r.l;let g:b.k4 n:=λg h=>((I1 h).i (d.b g).r).r.f;b.d f g f (λh _=>g h) λh i _ j=>O<|let k:j.k1:=(λk=>let l:=((d.b i).t k).l;O<|let m:e.k2:=λm=>(l.t (h.b m)).d.r.l.f;let o:e.k4 n:=(λo p=>p.k (a.a.e (h.t (l.s.z (h.a o)))));e.u m o m (λp _=>o p) λ_ p q=>let r:=h.v p;((l.t r.l).a q).d.o (r.r.v r.l));j.u k k k k λl m o=>(((l.a o).d.i ((d.b i).t m).r).r.h h).o l;
 let A3:Ag n C3:=λa b c=>λd _ e=>O<|let f:b.k5 n:=λf=>O<|let g:e.k1:=λg=>O<|let h:f.k1:=λh=>O<|c (g.a h);f.u h h h h λi j=>O<|c ((g.a j).u i);e.u g g g g λh i=>O<|let j:f.k1:=λj=>O<|c (h.t (i.a j));f.u j j j j λk l=>O<|c (h.t ((i.a l).u k));b.d (A0 b a (c ·.s)) (λ_=>f) (A2 b a (c ·.s)) (λ_ _=>f) λg h _ i j _=>let k:i.k2:=λk=>((I1 e).k ((d.b h).t k).r).F g;let l:i.k5 n:=λl=>l.k j.b;i.u k (λ_=>l) k (λ_ _=>l) λm o p=>let q:=((d.b h).t o).r;let r:=m.v p;(q.t (r.l.v r.r)).d.l.d (r.l.u q);
 let A4:Ag n C4:=λa b c=>λd e f=>O<|b.d (A0 b a (c ·.s)) (A1 b a (c ·.s)) (A2 b a (c ·.s)) (A3 b a (c ·.s)) λg h i=>O<|c (f.t (((e.b h).z (d.v g)).u i));
 λa b=>Eb λc=>a.d (A0 a b c) (A1 a b c) (A2 a b c) (A3 a b c) (A4 a b c)
def L4:S4 (sc n):=λ_ _ _ _=>λa=>Eb λb=>let c:a.k6:=λc=>c.r.d.l.r.r.f;a.d c c (λd=>d.r.d.r.r.r.f) (λ_ _ d=>O<|let e:d.k1:=λe=>O<|b e.l;d.u e e e e λf g=>O<|b (g.l.u f)) λd e _ f=>f.k (a.a.e (d.l.z e.r))
def L5:S5 (sc n):=λ_ _ _ _=>λa b=>Eb λc=>let d:a.k2:=λd=>d.r.r.d.l.f;let e:a.k4 n:=λe f=>O<|let g:f.k1:=λg=>O<|let h:b.k1:=λh=>O<|c (g.a (e.l.v h));b.d h h h h λi j=>O<|c ((g.a (e.l.v j)).u i);f.u g g g g λh _ i=>(h.b (e.r.r.t i)).d.l.f;a.d d e d (λf _=>e f) λ_ f g=>(g.d.l.i f.r).l.f
def all (n:Nat):S0 n/\S1 n/\S2 n/\U n/\S4 n/\S5 n:=n.rec ⟨λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z,λ_ _ _ _ h=>O h.z⟩ λn I=>let J0:=@L0 n;let J1:=@L1 n;let J2:=@L2 n J1;let J3:=@L3 n I.2.1;let J4:=@L4 n;let J5:=@L5 n;⟨J0,J1,J2,J3,J4,J5⟩
def M0{a b o x y z u v}(n:Nat):A n Tr o b x->A n Tr a b y->A n Tr x y z->A n Tr b z u->A n Tr b u v->E a v:=let I0:=(all n).1;let I1:=(all n).2.1;let I2:=(all n).2.2.1;let I3:=(all n).2.2.2.1;let I4:=(all n).2.2.2.2.1;let I5:=(all n).2.2.2.2.2;λa b c d e=>Eb λf=>a.y (λg=>b.y (λh=>c.y (λi=>d.y (λj=>f ((e.j (j.t (Er.z (i.t (g.z h))))).v I3 R0).s) λj=>let k:j.k1:=λk=>(i.a k).s.d.s g;j.u k k k k λl m=>let o:=g.v (i.a m);((l.v o.r).u o.l).s.d.l.F o.l) λi=>let j:=I4 ((i.i g).j h);let k:i.k6:=(λk=>(h.b k).d.l.r.s g);i.u k k (λl=>(h.b l).d.r.r.s g) (λl m o=>let p:=h.b l;O<|let q:m.k2:=λq=>(m.q I3 (o.i (j.v (g.a q)))).d.o (p.b (g.b q));m.u q (λr s=>(I0 s).s (p.a (g.b r))) q (λr s=>let t:=g.a r;let u:=p.t (Er.z (m.q I3 (o.i (j.v t))).s);let v:=p.a (g.b r);let w:=I5 (m.j (g.t (Er.z u))) ((s.j t.s).e v.s);O<|let x:s.k1:=(λx=>d.y (λy=>f ((h.a l).t (g.t ((j.z u).u (((e.i u).j (y.t (u.z Er))).v I3 (R4 (((s.i w.s).j (j.v t).s).e v.s) (((a.i j).j u).e (g.t (j.z u))) (Zl λz=>(z.G.b.C Z).l.f))))))) λy=>let z:y.k1:=λz=>(w.t ((t.t x).a (j.t z))).d.o p;y.u z z z z λA B=>(w.t ((t.t x).a (j.t B))).d.l.F (p.a A));s.u x x x x λy _ z=>((w.t y).b (v.t z)).d.l.f) λ_ r s=>s.d.l.o ((g.b r).v p)) λl m o=>(j.t o).d.l.d ((h.b m).v ((g.b l).u (g.a l)))) λh=>c.y (λi=>d.y (λj=>f ((e.j (j.t (Er.z (i.t (g.z Er))))).v I3 (R1 h (Z.l.t (I0 h)).w)).s) λj=>let k:j.k1:=λk=>(i.a k).s.d.s g;j.u k k k k λl m=>let o:=g.v (i.a m);((l.v o.r).u o.l).s.d.l.F o.l) λi=>((I1 h).t (I0 i)).s g) λg=>b.y (λh=>c.y (λi=>d.y (λj=>f ((e.j (j.t (Er.z (i.t (Er.z h))))).v I3 (R2 g (Z.l.t (I0 g)).w)).s) λj=>let k:j.k1:=(λk=>let l:=i.a k;O<|let m:g.k2:=λm=>m.d.r.r.l.d l;let o:g.k3:=λo p=>p.d (l.t o);g.u m (λp _=>o p) m (λp _ _ _=>o p) λ_ p q r s _=>let t:=p.a (l.v q);let u:r.k6:=λu=>(t.t u).r.d.l.r.f;r.u u u (λv=>(t.t v).r.d.r.l.f) (λ_ _ v=>v.k s.b) λv w x=>(v.a x).d.o ((t.t w).r.v v));j.u k k k k λl m _ o p _=>let q:=i.b m;let r:o.k6:=λr=>let s:=h.v (q.t r);(s.l.t (l.a s.r)).d.r.F s.l;o.u r r (λs=>let t:=h.v (q.t s);(t.l.t (l.b t.r)).d.l.F t.l) (λ_ _ s=>s.k p.b) λs t u=>((s.a u).d.h ((h.b (q.t t)).v l)).o s) λi=>i.u (λj=>let k:=h.a j;let l:=h.b j;let m:g.k2:=λm=>(k.t (l.b m).r).d.l.F k;let o:g.k4 n:=(λo p=>let q:=l.a o;let r:=(l.b o).r;O<|let s:p.k6:=λs=>(k.t (q.t s).r).d.l.r.F k;p.u s s (λt=>(k.t (q.t t).r).d.r.l.F (k.t r)) (λt _ u=>u.k (a.a.e (q.v (((q.t t).l.t r).z Er)))) λt u v=>((k.t t).a (k.t (r.t v))).d.o ((q.t u).r.v t));g.u m o m (λp _=>o p) λ_ p q=>let r:=l.a p;(r.l.t ((k.t r.r).v (k.t q))).d.r.l.F r.l) (λj k _=>let l:=h.b j;let m:=h.a j;let o:g.k2:=λo=>((I1 k).k (l.b o)).l.f;g.u o (λp=>(((I1 k).h (l.b p)).r.i (l.a p)).r.f) o (λp q r=>let s:=l.v p;let t:=s.l;let u:=(I1 k).e s.r;O<|let v:r.k6:=λv=>(m.t (t.t v).r).d.l.r.F m;r.u v v (λw=>(m.t (t.t w).r).d.r.r.F m) (λw _ x=>let y:=t.t w;let z:=m.t y.r;O<|let A:q.k1:=(λA=>O<|let B:x.k2:=λB=>(z.b (m.t B)).d.r.l.f;let C:x.k4 n:=λC D=>((((((I1 k).j (I0 D).G).E (y.r.z Er)).A.e (s.r.z Er)).a.C ((q.q I3 (r.i (y.l.v (t.t A).l))).u (z.a (m.t C))).d).x.a.C Z).r.f;x.u B C B (λD _=>C D) λ_ D E=>E.d.l.F (z.b (m.t D)));q.u A A A A λ_ B C=>(u.l.h C).F (t.t B).r) λ_ w x=>(u.r.h x).F (t.t w).r) λ_ p q=>let r:=l.a p;(r.l.t ((m.t r.r).v (m.t q))).d.r.l.F r.l) (λj k _=>let l:=h.a j;let m:=h.b j;let o:g.k2:=λo=>(l.t (m.b o).r).d.l.F l;let p:g.k4 n:=(λp q=>(((I1 k).e (m.a p)).t (I0 q)).f);g.u o p o (λq _=>p q) λ_ q r=>((l.t r).d.l.i (m.b q)).r.F l) (λj k l=>let m:=h.b j;let o:=h.a j;O<|let p:g.k2:=λp=>((I1 l).k (m.b p)).l.f;let q:g.k4 n:=λq r=>(((I1 k).e (m.a q)).t (I0 r)).f;g.u p q p (λr _=>q r) λ_ r s=>let t:=o.t s;let u:=m.v r;O<|let v:k.k2:=λv=>(t.b (o.t v)).r.d.l.o u.l;let w:k.k4 n:=λw x=>x.k (a.b.e (m.t (Er.z (u.r.t (t.a (o.t w))))));k.u v w v (λx _=>w x) λ_ x y=>((u.l.a y).d.i (t.b (o.t x))).l.f) λj k l m o _=>let p:=h.b k;let q:=d.j (l.t (p.s.z Er));let r:=m.j p.s;let s:m.k6:=(λs=>O<|let t:g.k1:=λt=>((j.v (g.q I3 ((m.i ((p.t s).a t)).j p.s))).u (q.v I3 (R3 r r Z.r.l.w Z.r.l.w))).s.d.l.F (q.v I3 (R3 r r Z.r.l.w Z.r.l.w));g.u t t t t λ_ u v=>let w:=(p.t s).v u;((((q.v I3 (R3 r r Z.r.l.w Z.r.l.w)).t w.l).v ((q.v I3 (R3 r r Z.r.l.w Z.r.l.w)).t (j.a v))).u w.r).l.d.r.o w.l);m.u s s (λt=>O<|let u:g.k1:=λu=>((j.v (g.q I3 ((m.i ((p.t t).a u)).j p.s))).u (q.v I3 (R3 r r Z.r.l.w Z.r.l.w))).s.d.l.F (q.v I3 (R3 r r Z.r.l.w Z.r.l.w));g.u u u u u λ_ v w=>let x:=(p.t t).v v;let y:=j.a w;((((((q.v I3 (R3 r r Z.r.l.w Z.r.l.w)).t x.l).v ((q.v I3 (R3 r r Z.r.l.w Z.r.l.w)).t y)).u x.r).l.v ((((q.v I3 (R3 r r Z.r.l.w Z.r.l.w)).t x.l).v ((q.v I3 (R3 r r Z.r.l.w Z.r.l.w)).t y)).u x.r).r).d.l.h x.l).d ((((q.v I3 (R3 r r Z.r.l.w Z.r.l.w)).t x.l).v ((q.v I3 (R3 r r Z.r.l.w Z.r.l.w)).t y)).u x.r).l) (λ_ _ t=>t.k o.b) λt _ u=>(((q.v I3 (R3 r r Z.r.l.w Z.r.l.w)).t t).b ((q.v I3 (R3 r r Z.r.l.w Z.r.l.w)).t u)).d.l.f) λh=>d.y (λi=>c.y (λj=>f ((e.j (i.t (Er.z j))).v I3 (R3 g h (Z.l.t (I0 g)).w (Z.l.t (I0 h)).w)).s) λj=>let k:g.k1:=(λk=>O<|let l:h.k1:=(λl=>(I0 j).d (g.q I3 (h.i (k.a l).s)));h.u l l l l λm o=>(I0 j).d (g.q I3 (h.i (m.u (k.a o)))));g.u k k k k λ_ l m=>((((((I1 h).j (I0 j).G).E (l.z Er)).A.x.a.e (m.z Er)).b.C Z).C Z).r.f) λi=>let j:i.k1:=(λj=>c.y (λk=>let l:=j.a k;let m:g.k2:=(λm=>m.d.r.r.l.F l);let o:g.k3:=λo p=>p.d (l.v o);g.u m (λp _=>o p) m (λp _ _ _=>o p) λ_ p q r s _=>let t:=p.a (l.t q);let u:r.k6:=λu=>(t.t u).r.d.l.r.f;r.u u u (λv=>(t.t v).r.d.r.l.f) (λ_ _ v=>v.k s.b) λv w x=>(v.a x).d.o ((t.t w).r.v v)) λk=>((I1 h).u (I1 k)).o j);i.u j j j j λk l _ m o _=>let p:m.k2:=λp=>((((((I2 c).j ((I1 g).j (I1 h))).x.C Z).e l).C k.s.d).k p).r.F k;let q:m.k5 n:=λq=>q.k o.b;m.u p (λ_=>q) p (λ_ _=>q) λr _ s=>(r.b s).d.l.f
def Y(n:Nat):E (g 0) (g 1)->C:=λa=>a.x rfl
instance magma:Magma G:=⟨op⟩
def goal:Goal:=⟨G,magma,λ_ _ _=>ext (We (Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wa _ _<|Wi M0)),λh=>(We (Wi Y):E _ _->C) (val (h (gen 0) (gen 1)))⟩
end
end submission
theorem submission:Goal:=submission.goal
