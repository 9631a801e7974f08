//// binding modes
fn main() {
    let mut pair = (1, Some(String::from("a")));
    if let (n, Some(s)) = &mut pair { *n += 1; s.push('b'); }
    let (n, s) = &pair;
    let &(copy, ref borrowed) = &pair;
    let (mut reset, _) = &pair;
    reset += 1;
    println!("{} {:?} {} {:?} {}", n, s, copy, borrowed, reset);
}
//> 2 Some("ab") 2 Some("ab") 3

//// no mut under an implicit borrow in 2024
//@ edition: 2024
fn main() { let (mut n,) = &(1,); } //~ ERROR

//// a string literal does not pass through references
fn main() { match &"a" { "a" => {} _ => {} } } //~ E0308

//// a constant of a reference type
const WORD: &str = "a";
fn main() { match &"a" { WORD => {} _ => {} } } //~ E0308

//// a constant of a plain type behind a reference
const ONE: u8 = 1;
fn main() { match &1u8 { ONE => println!("one"), _ => {} } } //~ E0308

//// literals and ranges pass through references
fn main() {
    for n in &[-1, 0, 7] { match n { -1 => print!("a"), 1..=9 | 20.. => print!("c"), _ => print!("b") } }
    match &b"hi"[..] { b"ho" => {} b"hi" => println!("!"), _ => {} }
}
//> abc!

//// slices
fn main() {
    let [first, middle @ .., last] = [1, 2, 3, 4];
    if let [_, rest @ ..] = &middle[..] { println!("{} {:?} {}", first, rest, last); }
    let (a, .., z) = (1, 2, 3, 'z');
    println!("{a}{z}");
}
//> 1 [3] 4
//> 1z

//// shapes that do not fit
struct Duo(u8, u8);
struct Dot { x: u8, y: u8 }
fn main() {
    let Duo(_) = Duo(1, 2); //~ E0023
    let Dot { x } = Dot { x: 1, y: 2 }; //~ E0027
    let Dot { z, .. } = Dot { x: 1, y: 2 }; //~ E0026
    let Dot { x: _, x: _, .. } = Dot { x: 1, y: 2 }; //~ E0025
    let (_, _) = (1, 2, 3); //~ E0308
    let [_] = [1, 2]; //~ E0527
    let [_, _, _, ..] = [1, 2]; //~ E0528
    let [_] = vec![1]; //~ E0529
    let &_ = 1; //~ E0308
    let "a"..="z" = "m"; //~ E0029
}

//// alternatives bind one type
fn main() { match Ok::<u8, char>(1) { Ok(v) | Err(v) => {} } } //~ E0308

//// a function is no pattern
struct Duo(u8);
impl Duo { fn new(n: u8) -> Duo { Duo(n) } }
fn main() {
    let Duo::new(_) = Duo(1); //~ E0164
    let Duo::new = Duo(1); //~ E0533
}

//// let else must diverge
fn main() { let Some(_) = Some(1) else { }; } //~ E0308

//// destructuring assignment
struct Dot { x: u8, y: u8 }
fn main() {
    let (mut a, mut b);
    (a, b) = (1, 2);
    [a, _] = [b, a];
    Dot { y: b, .. } = Dot { x: 0, y: a + 5 };
    println!("{a} {b}");
}
//> 2 7
