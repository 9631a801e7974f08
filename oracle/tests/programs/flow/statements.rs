//// a borrow of a temporary that is never used
fn main() { let s = String::new().as_str(); }
//// the same with a type
fn main() { let s: &str = String::new().as_str(); }
//// the same inside a constructor
fn main() { let s = Some(String::new().as_str()); }
//// the same in a tuple pattern
fn main() { let (s, t) = (String::new().as_str(), 1); }
//// a borrow that leaves its block
fn main() { let s = { let t = 1; &t }; } //~ E0597
//// a borrow through a call that leaves its block
fn main() { let s = { let t = String::new(); t.as_str() }; } //~ E0597
//// a borrow of a temporary that is assigned
fn main() { let s; s = String::new().as_str(); }
//// a borrow that leaves its block and is ignored
fn main() { let _ = { let t = 1; &t }; } //~ E0597
//// a borrow that leaves its block in a pattern
fn main() { let (s,) = { let t = 1; (&t,) }; } //~ E0597
//// an unused borrow beside a live one
fn main() { let mut v = vec![1]; let a = &mut v; let s = std::convert::identity(&vec![1]); }
//// an unused iterator over a temporary
fn main() { let s = vec![1].iter(); }
//// a field of a borrowed tuple is not extended
fn main() { let s = &(&String::new(), 1).0; println!("{s}"); } //~ E0716
//// an element of a borrowed array is not extended
fn main() { let s = &[&String::new()][0]; println!("{s}"); } //~ E0716
//// a reborrow is extended
fn main() { let s = &*&String::new(); println!("{s}"); }
//>
//// the argument of a constructor is extended
fn main() { let s = Some(&String::new()); println!("{s:?}"); }
//> Some("")
//// a guard of a temporary
fn main() { let s = std::cell::RefCell::new(1).borrow(); } //~ E0716
//// an index into an array that has lost an element
fn main() { let a = [(String::new(), 1), (String::new(), 2)]; let [x, _] = a; let n = a[1].1; } //~ E0382
//// a write below such an index
fn main() { let mut a = [(String::new(), 1), (String::new(), 2)]; let [x, _] = a; a[1].1 = 3; } //~ E0382
//// a write at such an index
fn main() { let mut a = [String::new(), String::new()]; let [x, _] = a; a[0] = x; } //~ E0382
//// such an index that is ignored
fn main() { let a = [String::new(), String::new()]; let [x, _] = a; let _ = a[1]; } //~ E0382
//// patterns on an array that has lost an element
fn main() { let a = [String::new(), String::new()]; let [x, _] = a; let [_, ref y] = a; let [..] = a; }
//// a cast has the lifetime that is written
static ZERO: u8 = 0;
fn shortened<'a, 'b>() -> &'a u8 { &ZERO as &'b u8 } //~ ERROR
fn raw<'a, 'b>(p: *const u8) -> *const &'a u8 { p as *const &'b u8 } //~ ERROR
fn main() {}
//// of two spoilt uses, the one where the condition is false is reported
fn branches(text: String, wide: bool) {
    drop(text);
    if wide { drop(text) }
    else { drop(text) } //~ E0382
}
fn negated(text: String, wide: bool) {
    drop(text);
    if !wide { drop(text) } //~ E0382
    else { drop(text) }
}
fn after_a_loop(text: String, wide: bool) {
    drop(text);
    while wide { text.len(); }
    text.len(); //~ E0382
}
fn main() {}
