//// format_args in a variable keeps its arguments alive
struct Loud(u8);
impl Drop for Loud { fn drop(&mut self) { println!("drop {}", self.0) } }
fn main() {
    {
        let line = format_args!("{} {1:>0$}", 3, Loud(1).0);
        let pair = (0, format_args!("{}", String::from("made")));
        println!("{line} {}", pair.1);
    }
    println!("end");
}
//> 3   1 made
//> drop 1
//> end
//// but not through a call
fn same<T>(value: T) -> T { value }
fn main() {
    let line = same(format_args!("{}", String::new())); //~ E0716
    println!("{line}");
}
//// format drops the temporaries of its arguments at once
struct Loud(u8);
impl Drop for Loud { fn drop(&mut self) { println!("drop {}", self.0) } }
fn main() {
    let _ = (format!("{}", Loud(1).0), Loud(2).0);
}
//> drop 1
//> drop 2
//// literal arguments become part of the text
fn main() {
    println!("{:?}", format_args!("{}:{}", "port", 80).as_str());
    println!("{:?}", format_args!("{:3}", 80).as_str());
    let payload = std::panic::catch_unwind(|| panic!("no {}", "port")).unwrap_err();
    println!("{}", payload.is::<&str>());
}
//> Some("port:80")
//> None
//> true
//// which does not make the format constant
const LINE: std::fmt::Arguments = format_args!("{}", 1); //~ E0015
fn main() {}
