//// a closure needs all of what it matches on
fn names() -> (String, String) { Default::default() }
fn by_let() {
    let pair = names();
    drop(pair.1);
    let _take = || { let (_first, _) = pair; }; //~ E0382
}
fn by_match() {
    let count: u8;
    let _look = || match count { _ => {} }; //~ E0381
}
fn a_field() {
    let pair = names();
    drop(pair.1);
    let _look = || if let _ = pair.1 {}; //~ E0382
}
fn nested() {
    let pair = names();
    drop(pair);
    let _look = || || { let _ = pair; }; //~ E0382
}
fn main() {}
//// but does not borrow or take it
fn main() {
    let mut pair = (String::from("a"), 1);
    let held = &mut pair;
    let look = || match pair { (_, _) => "looked" };
    held.1 += 1;
    println!("{} {pair:?}", look());
}
//> looked ("a", 2)
//// the fields of an only variant are captured one by one
struct Loud(u8);
impl Drop for Loud { fn drop(&mut self) { println!("drop {}", self.0) } }
enum Both { Of(Loud, Loud) }
fn main() {
    let both = Both::Of(Loud(1), Loud(2));
    let take = move || { let Both::Of(_, _second) = both; };
    drop(take);
    let Both::Of(first, _) = both;
    println!("kept {}", first.0);
}
//> drop 2
//> kept 1
//> drop 1
//// a missing value is reported at the variable that wants it
fn unset() {
    let pair: (u8, u8);
    match pair {
        (_left, _) => {} //~ E0381
    }
}
fn moved(pair: (String, u8)) {
    drop(pair.0);
    match pair {
        (_name, _) => {} //~ E0382
    }
}
fn main() {}
//// and one that cannot be taken, at the scrutinee
fn borrowed(pair: &(String, u8)) {
    match *pair { //~ E0507
        (_name, _) => {}
    }
}
fn main() {}
