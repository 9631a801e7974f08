//// moves, borrows, casts and comparisons do not unwind
struct Cursor<'c> { text: &'c String }
impl Drop for Cursor<'_> { fn drop(&mut self) { println!("{}", self.text); } }
fn main() {
    let first = String::from("one");
    let n = first.len();
    let mut cur = Cursor { text: &first };
    let second = String::from("two");
    cur.text = &second;
    let _plain = (n & 1, n as f32 / 0.0, n < 2, !n, Some(n));
    drop(cur);
}
//> two
//// arithmetic unwinds
struct Cursor<'c> { text: &'c String }
impl Drop for Cursor<'_> { fn drop(&mut self) {} }
fn add(n: u8, mut cur: Cursor<'static>) {
    let mut cur: Cursor = cur;
    let second = String::new();
    cur.text = &second; //~ E0597
    let _more = n + 1;
    drop(cur);
}
fn add_to(mut n: u8, cur: Cursor<'static>) {
    let mut cur: Cursor = cur;
    let second = String::new();
    cur.text = &second; //~ E0597
    n <<= 1;
    drop(cur);
}
fn index(n: usize, cur: Cursor<'static>) {
    let mut cur: Cursor = cur;
    let second = String::new();
    cur.text = &second; //~ E0597
    let _one = [1, 2][n];
    drop(cur);
}
fn main() {}
//// an assignment that drops stores its value while it unwinds
struct Cursor<'c>(&'c String);
impl Drop for Cursor<'_> { fn drop(&mut self) {} }
fn whole() {
    let cur;
    let text = String::new();
    cur = Cursor(&text); //~ E0597
    drop(cur);
}
fn part() {
    let mut slot = (None, 0);
    let text = String::new();
    slot.0 = Some(Cursor(&text)); //~ E0597
    drop(slot);
}
fn main() {}
//// the old value of an assignment is not dropped again by the unwinding
struct Cursor<'c>(&'c String);
impl Drop for Cursor<'_> { fn drop(&mut self) { println!("{}", self.0); } }
fn main() {
    let first = String::from("one");
    let mut cur = Cursor(&first);
    let second = String::from("two");
    cur.0 = &second;
    cur = Cursor(&first);
}
//> two
//> one
