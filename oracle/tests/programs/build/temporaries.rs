//// statements_and_tails
struct D(&'static str);
impl Drop for D { fn drop(&mut self) { println!("drop {}", self.0); } }
impl D { fn n(&self) -> usize { self.0.len() } fn me(&self) -> &D { self } }
fn tail() -> usize { let _l = D("local"); D("tail").n() }
fn params(_: D, (a, _): (D, D), _c: D) { let _ = &a; println!("body"); }
fn main() {
    D("stmt").me().n();
    let _ = D("wild");
    let _x = D("a").n() + D("b").n();
    tail();
    params(D("p1"), (D("p2"), D("p3")), D("p4"));
    if D("cond").n() > 0 { println!("then"); }
    if D("l").n() == 0 || D("r").n() > 0 && !(D("s").n() == 0) { println!("lazy"); }
    let b = D("l2").n() > 0 && D("r2").n() > 0;
    match D("scrutinee").n() { n if D("guard").n() > n => println!("no"), _ => println!("arm {b}") }
    if let 0 = D("if let").n() { println!("no") } else { println!("else") }
    let mut i = 0;
    while let 0..=1 = D("while").n() * i / 5 { println!("turn"); i += 1; }
    let moved = D("moved");
    moved;
    let kept = D("kept");
    let _ = kept;
    [D("zero"); 0];
    println!("end");
}
//> drop stmt
//> drop wild
//> drop b
//> drop a
//> drop local
//> drop tail
//> body
//> drop p4
//> drop p2
//> drop p3
//> drop p1
//> drop cond
//> then
//> drop l
//> drop r
//> drop s
//> lazy
//> drop l2
//> drop r2
//> drop guard
//> arm true
//> drop scrutinee
//> else
//> drop if let
//> turn
//> drop while
//> turn
//> drop while
//> drop while
//> drop moved
//> drop zero
//> end
//> drop kept
//// extension
struct D(&'static str);
impl Drop for D { fn drop(&mut self) { println!("drop {}", self.0); } }
struct W<'a> { r: &'a D }
fn main() {
    let c = true;
    let a = &D("a");
    let b = W { r: &D("b") };
    let t = (&D("t1"), [&D("t2")], Some(&D("t3")));
    let f = &(D("f1"), D("f2")).1;
    let i = if c { &D("i1") } else { &D("i2") };
    let m = match c { true => &D("m1"), false => &D("m2") };
    let k = { &D("k") };
    let ref r = D("r");
    let (ref p, _) = (D("p1"), D("p2"));
    let s: &str = &String::from("s");
    let v = &vec![D("v1"), D("v2")][1];
    let x = &*Box::new(D("x"));
    let y = &D("y") as &D;
    let n = D("not").0;
    println!("{} {} {} {} {} {} {} {} {} {s} {} {} {} {n}", a.0, b.r.0, t.0.0, f.0, i.0, m.0, k.0, r.0, p.0, v.0, x.0, y.0);
}
//> drop not
//> a b t1 f2 i1 m1 k r p1 s v2 x y not
//> drop y
//> drop x
//> drop v1
//> drop v2
//> drop p1
//> drop p2
//> drop r
//> drop k
//> drop m1
//> drop i1
//> drop f1
//> drop f2
//> drop t3
//> drop t2
//> drop t1
//> drop b
//> drop a
//// not_extended_through_a_call
fn id<T>(t: T) -> T { t }
fn main() {
    let s = id(&String::new()); //~ E0716
    println!("{s}");
}
//// edition_2024
//@ edition: 2024
struct D(&'static str);
impl Drop for D { fn drop(&mut self) { println!("drop {}", self.0); } }
impl D { fn n(&self) -> usize { self.0.len() } }
fn tail() -> usize { let _l = D("local"); D("tail").n() }
fn main() {
    tail();
    if let 0 = D("if let").n() { println!("no") } else { println!("else") }
    if let Some(a) = Some(D("c1")) && D("c2").n() > 0 && let b = D("c3") && a.n() > b.n() {
        println!("no");
    } else {
        println!("chain");
    }
    let k = { &D("k") };
    println!("{}", k.0);
}
//> drop tail
//> drop local
//> drop if let
//> else
//> drop c2
//> drop c3
//> drop c1
//> chain
//> k
//> drop k
//// jumps_drop_what_they_pass
struct D(u8);
impl Drop for D { fn drop(&mut self) { println!("drop {}", self.0); } }
fn take(_: D, _: D) {}
fn early(n: u8) -> Option<D> {
    let _a = D(1); let _b = D(2); let _c = D(3); let _d = D(4); let _e = D(5); let _f = D(6);
    if n == 0 { return None; }
    let _g = D(7);
    if n == 1 { return Some(D(8)); }
    take(D(9), None?);
    None
}
fn main() {
    for n in 0..3 { early(n); }
    'outer: for i in 0..2 {
        let _a = D(10 + i);
        loop {
            let _b = D(20 + i);
            let _t = (D(30), if i == 0 { continue 'outer } else { break 'outer });
        }
    }
    let v = 'b: { let _c = D(40); if true { break 'b D(41); } D(42) };
    let Some(_x) = (D(50), None::<D>).1 else { println!("else {}", v.0); return };
}
//> drop 6
//> drop 5
//> drop 4
//> drop 3
//> drop 2
//> drop 1
//> drop 7
//> drop 6
//> drop 5
//> drop 4
//> drop 3
//> drop 2
//> drop 1
//> drop 8
//> drop 9
//> drop 7
//> drop 6
//> drop 5
//> drop 4
//> drop 3
//> drop 2
//> drop 1
//> drop 30
//> drop 20
//> drop 10
//> drop 30
//> drop 21
//> drop 11
//> drop 40
//> drop 50
//> else 41
//> drop 41
//// assignment
struct D(u8);
impl Drop for D { fn drop(&mut self) { println!("drop {}", self.0); } }
fn say(n: usize) -> usize { println!("say {n}"); n }
fn main() {
    let mut a = [D(0), D(1)];
    a[say(0)] = D(say(7) as u8);
    let mut n = [1, 2];
    n[say(1)] += say(5);
    let mut x = 1;
    let y = x + { x = 10; x };
    let (mut p, mut q) = (D(2), D(3));
    (p, q) = (q, p);
    p = p;
    x += { x = 3; 4 };
    println!("{y} {x} {} {} {}", p.0, q.0, n[1]);
}
//> say 7
//> say 0
//> drop 0
//> say 5
//> say 1
//> 11 7 3 2 7
//> drop 2
//> drop 3
//> drop 7
//> drop 1
//// unwinding
struct D(u8);
impl Drop for D { fn drop(&mut self) { println!("drop {}", self.0); } }
struct S { a: D, b: D, c: D }
fn boom() -> D { panic!() }
fn main() {
    let _a = D(1);
    let b = D(2);
    let _r = &D(3);
    let _s = (S { c: D(4), a: b, b: D(5) }, &D(6), [D(7), boom()]);
}
//> drop 7
//> drop 2
//> drop 5
//> drop 4
//> drop 6
//> drop 3
//> drop 1
//@ exit: 101
//// a_drop_that_panics
struct D(u8);
impl Drop for D { fn drop(&mut self) { println!("drop {}", self.0); if self.0 == 2 { panic!() } } }
fn main() {
    let _a = D(1);
    let _b = D(D(2).0 + 1);
    let _c = D(4);
}
//> drop 2
//> drop 3
//> drop 1
//@ exit: 101
//// base_is_evaluated_last
struct D(u8);
impl Drop for D { fn drop(&mut self) { println!("drop {}", self.0); } }
struct S { a: D, b: D, c: D }
fn base() -> S { println!("base"); S { a: D(1), b: D(2), c: D(3) } }
fn main() {
    let _s = S { b: { println!("b"); D(4) }, ..base() };
    println!("end");
}
//> b
//> base
//> drop 2
//> end
//> drop 1
//> drop 4
//> drop 3
//// captures
struct D(u8);
impl Drop for D { fn drop(&mut self) { println!("drop {}", self.0); } }
fn main() {
    let t = (D(1), D(2), Box::new((D(3), 4)));
    let mut n = (0, 0);
    let r = &mut n.1;
    {
        let mut add = || { n.0 += 1; *r += 2; let (_, ref d, _) = t; d.0 + t.2.1 };
        println!("{}", add());
        let eat = || { let inner = || { let (a, ..) = t; a.0 }; let _ = t.1; inner() };
        println!("{}", eat());
    }
    println!("{n:?}");
}
//> 6
//> drop 1
//> 1
//> (1, 2)
//> drop 2
//> drop 3

//// a variant that is named through a type extends nothing
enum Note<'a> { Text(&'a String) }
impl Note<'_> {
    fn both() {
        let plain = Note::Text(&String::new());
        let through = Self::Text(&String::new()); //~ E0716
        drop((plain, through));
    }
}
fn main() {}

//// so its temporaries end with the statement
struct Loud;
impl Drop for Loud { fn drop(&mut self) { println!("dropped"); } }
type Maybe<T> = Option<T>;
fn main() {
    let _held = Maybe::Some(&Loud);
    println!("end");
}
//> dropped
//> end

//// a cast uses its operand after the block has ended
fn main() {
    ({ let held = &u8::default(); held }) as &u8; //~ E0716
}

//// the destructor of a temporary sees a borrowed field
struct Loud(u8);
impl Drop for Loud { fn drop(&mut self) {} }
fn main() {
    let inner = std::convert::identity(&Loud(1).0); //~ E0713
    println!("{inner}");
}
