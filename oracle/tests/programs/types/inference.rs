//// a later use settles a type
fn main() {
    let mut v = Vec::new();
    let mut best = None;
    for n in 0..3 { v.push(n); best = Some(n); }
    let total: u8 = v[1] + best.unwrap();
    println!("{} {}", total, std::mem::size_of_val(&v[0]));
}
//> 3 1

//// nothing settles a type
fn main() {
    let v = Vec::new(); //~ E0282
}

//// a type is needed at once for a method
fn main() {
    let x = Default::default(); //~ E0282
    x.count_ones();
    let _: u8 = x;
}

//// a trait's function with no type
fn main() {
    let _ = Default::default(); //~ E0790
}

//// an ambiguous result
fn main() {
    let n = "4".parse().unwrap(); //~ E0284
}

//// a method on an open number
fn main() {
    let n = 2.0;
    n.powi(2); //~ E0689
}

//// numbers fall back
fn show<T>(_: T) -> usize { std::mem::size_of::<T>() }
fn main() { println!("{} {} {}", show(1), show(1.0), show(1 << 2u8)); }
//> 4 8 4

//// mixed integers
fn main() {
    let _ = 1u8 + 1u16; //~ E0277 E0308
    let _ = 1u8 == 1u16; //~ E0308
}

//// integer and float
fn main() {
    let _ = 1 + 1.0; //~ E0277
}

//// operators on references
fn main() {
    let (a, b) = (&3, &4u8);
    let mut c = a * b + 1;
    c += a;
    println!("{} {} {}", c, -&1.5, !&true);
}
//> 16 -1.5 false

//// operators that do not exist
struct Knot;
fn main() {
    let mut k = Knot;
    let _ = Knot + Knot; //~ E0369
    let _ = Knot == Knot; //~ E0369
    let _ = -Knot; //~ E0600
    k += Knot; //~ E0368
    let _ = -1u8; //~ E0600
    let _ = "a" + "b"; //~ E0369
    let _ = *1u8; //~ E0614
    let _ = Knot[0]; //~ E0608
    Knot(); //~ E0618
}

//// a negative number that turns out unsigned
fn main() {
    let n = -1; //~ E0277
    let _: u8 = n;
}

//// overloaded operators
use std::ops::*;
#[derive(Debug, Clone, Copy, PartialEq, PartialOrd)]
struct Mm(i32);
impl Add for Mm { type Output = Mm; fn add(self, o: Mm) -> Mm { Mm(self.0 + o.0) } }
impl Mul<Mm> for i32 { type Output = Mm; fn mul(self, o: Mm) -> Mm { Mm(self * o.0) } }
impl Neg for Mm { type Output = Mm; fn neg(self) -> Mm { Mm(-self.0) } }
impl SubAssign<i32> for Mm { fn sub_assign(&mut self, o: i32) { self.0 -= o } }
fn main() {
    let mut m = 2 * Mm(3) + -Mm(1);
    m -= 4;
    println!("{:?} {} {}", m, m == Mm(1), m < Mm(0));
}
//> Mm(1) true false

//// indexing is mutable where it is written
use std::ops::{Index, IndexMut};
struct Grid([u8; 4]);
impl Index<(usize, usize)> for Grid { type Output = u8; fn index(&self, (r, c): (usize, usize)) -> &u8 { print!("r"); &self.0[r * 2 + c] } }
impl IndexMut<(usize, usize)> for Grid { fn index_mut(&mut self, (r, c): (usize, usize)) -> &mut u8 { print!("w"); &mut self.0[r * 2 + c] } }
fn main() {
    let mut grids = vec![Grid([0; 4])];
    grids[0][(1, 0)] = 5;
    grids[0][(1, 1)] += grids[0][(1, 0)];
    let ref mut cell = grids[0][(0, 0)];
    *cell = 1;
    println!(" {:?} {:?}", &grids[0].0[1..], grids[0].0[..2].len());
}
//> wrww [0, 5, 5] 2

//// an index of the wrong type
fn main() {
    let _ = [1, 2][0u8]; //~ E0277
}

//// a missing else
fn main() {
    let _: u8 = if true { 1 }; //~ E0317
}

//// branches that differ
fn main() {
    let _ = if true {
        1
    } else {
        "one" //~ E0308
    };
    let _ = match 1 {
        0 => 'a',
        _ => 2u8, //~ E0308
    };
}

//// a body with no value
fn half(n: u8)
    -> u8 { //~ E0308
    n / 2;
}
fn early() -> u8 { return; } //~ E0069
fn main() { 1 } //~ E0308

//// loops give values
fn main() {
    let mut n = 0;
    let found = 'search: loop {
        while n < 9 { n += 1; if n % 4 == 0 { break 'search n * 10; } }
    };
    let sign = 'test: { if found < 0 { break 'test '-'; } '+' };
    println!("{}{}", sign, found);
}
//> +40

//// a while loop gives none
fn main() {
    while true { break 1; } //~ E0571
}

//// argument counts
fn one(_: u8) {}
fn main() {
    one(); //~ E0061
    one(1, 2); //~ E0061
    (|a: u8| a)(); //~ E0057
    "a".len(1); //~ E0061
}

//// fields that are not there
struct Pin { x: u8 }
impl Pin { fn y(&self) {} }
fn main() {
    let p = Pin { x: 1 };
    p.z; //~ E0609
    p.y; //~ E0615
    p.x.w; //~ E0610
    p.x(); //~ E0599
    (1, 2).2; //~ E0609
}

//// only places are assigned
const N: u8 = 1;
fn main() {
    N = 2; //~ E0070
    1 += 2; //~ E0067
}

//// repeats need Copy or a constant
const EMPTY: Vec<u8> = Vec::new();
fn main() {
    let _ = ([EMPTY; 2], [String::new(); 1], [const { String::new() }; 2]);
    let _ = [String::new(); 2]; //~ E0277
}

//// unsized values
fn main() {
    let text = *"abc"; //~ E0277
}

//// literals fit their types
fn main() {
    let _ = (-128i8, 255u8, 1e-60f32, -(128i8));
    let _ = 128i8; //~ ERROR
    let _ = 3_000_000_000; //~ ERROR
    let _ = 1e39f32; //~ ERROR
    #[allow(overflowing_literals)]
    let _ = 256u8;
}

//// impl Trait hides its type
fn evens() -> impl Iterator<Item = u8> + Clone { (0..6).step_by(2) }
fn adder(k: u8) -> impl Fn(u8) -> u8 { move |n| n + k }
fn main() { for n in evens().clone().map(adder(1)) { print!("{n} "); } println!(); }
//> 1 3 5 

//// impl Trait is one type
fn either(b: bool) -> impl Copy {
    if b { return 1u8; }
    'c' //~ E0308
}
fn main() { let _: u8 = either(true); } //~ E0308

//// a function that returns impl Trait calls itself
fn depth(n: u8) -> impl std::fmt::Debug { if n == 0 { 0u8 } else { let _ = depth(n - 1); n } }
fn main() { println!("{:?}", depth(2)); }
//> 2

//// unsafe operations
static mut COUNT: u8 = 0;
union Bits { n: u8 }
unsafe fn risky() {}
fn main() {
    let mut b = Bits { n: 1 };
    b.n = 2;
    let p = &raw const COUNT;
    risky(); //~ E0133
    COUNT = 1; //~ E0133
    let _n = *p; //~ E0133
    let _m = b.n; //~ E0133
}

//// a private type does not leave its module
mod vault { struct Key; pub fn key() -> Key { Key } }
fn main() {
    vault::key(); //~ ERROR
}
