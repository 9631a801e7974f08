// Programs in the shapes of real GUI, game and network code, as they come in bug reports.
//@ spec: rfc3681+rustc-quirks
//// a window
#[derive(Debug, Clone, Copy, PartialEq)] struct Size { w: f32 = 800.0, h: f32 = 600.0 }
#[derive(Debug, Default)]
struct Window { title: String, size: Size = Size { .. }, min: Option<Size> = Some(Size { w: 320.0, .. }), vsync: bool = true }
fn main() { println!("{:#?}", Window { title: "demo".into(), .. }); }
//> Window {
//>     title: "demo",
//>     size: Size {
//>         w: 800.0,
//>         h: 600.0,
//>     },
//>     min: Some(
//>         Size {
//>             w: 320.0,
//>             h: 600.0,
//>         },
//>     ),
//>     vsync: true,
//> }
//// a style with an enum
#[derive(Debug, Clone, Copy, Default)]
enum Length { #[default] Auto, Px { value: f32 = 0.0 }, Percent(f32) }
#[derive(Debug, Default)]
struct Style { width: Length, margin: [Length; 2] = [Length::Px { .. }; 2], grow: f32 = 1.0 }
fn main() { println!("{:?}", Style { width: Length::Percent(50.0), ..Style::default() }); }
//> Style { width: Percent(50.0), margin: [Px { value: 0.0 }, Px { value: 0.0 }], grow: 1.0 }
//// a camera
use std::f32::consts::{FRAC_PI_3, TAU};
struct Camera { fov: f32 = FRAC_PI_3, yaw: f32 = 90f32.to_radians(), far: f32 = f32::INFINITY }
fn main() { let c = Camera { .. }; println!("{:.3} {:.3} {}", (c.fov / 2.0).tan(), c.yaw / TAU, c.far.is_finite()); }
//> 0.577 0.250 false
//// a square root is not constant
struct Light { range: f32 = 2f32.sqrt() } //~ E0015
fn main() {}
//// a widget tree
use std::{cell::RefCell, rc::{Rc, Weak}};
#[derive(Debug)]
struct Node { name: &'static str, parent: RefCell<Weak<Node>> = RefCell::new(Weak::new()), children: RefCell<Vec<Rc<Node>>> = RefCell::new(Vec::new()) }
fn main() { let root = Rc::new(Node { name: "root", .. }); let leaf = Rc::new(Node { name: "leaf", .. }); *leaf.parent.borrow_mut() = Rc::downgrade(&root); root.children.borrow_mut().push(leaf.clone()); println!("{}", leaf.parent.borrow().upgrade().unwrap().name); }
//> root
//// a button with a handler
struct Button<'a, M> { label: &'a str = "OK", on_press: Option<M> = None, padding: (u16, u16) = (8, 4) }
#[derive(Debug, Clone)] enum Message { Save }
fn main() { let b = Button { on_press: Some(Message::Save), .. }; println!("{} {:?} {:?}", b.label, b.on_press, b.padding); }
//> OK Some(Save) (8, 4)
//// a message type that cannot be inferred
struct Button<M> { label: &'static str = "OK", on_press: Option<M> = None }
fn main() { let b = Button { .. }; println!("{}", b.label); } //~ E0282
//// a colour from hexadecimal
#[derive(Debug, Clone, Copy)] struct Rgba { r: u8, g: u8, b: u8, a: u8 = 255 }
impl Rgba { const fn hex(v: u32) -> Self { let [_, r, g, b] = v.to_be_bytes(); Self { r, g, b, .. } } }
struct Theme { accent: Rgba = Rgba::hex(0x3366ff), font: &'static [&'static str] = &["Inter", "sans-serif"] }
fn main() { let t = Theme { .. }; println!("{:?} {}", t.accent, t.font.join(", ")); }
//> Rgba { r: 51, g: 102, b: 255, a: 255 } Inter, sans-serif
//// a theme for each thread
use std::cell::Cell;
#[derive(Clone, Copy, Debug)] struct Theme { dark: bool = false, scale: f64 = 1.0 }
thread_local!(static THEME: Cell<Theme> = const { Cell::new(Theme { .. }) });
fn main() { THEME.set(Theme { dark: true, .. }); println!("{:?}", THEME.get()); }
//> Theme { dark: true, scale: 1.0 }
//// a misspelt field
use std::path::PathBuf;
struct Image { source: PathBuf = PathBuf::new(), opacity: f32 = 1.0 }
fn main() { let _ = Image { opacty: 0.5, .. }; } //~ E0560
//// an integer for a float
struct Transform { scale: f32 = 1, rotation: f32 = 0.0 } //~ E0308
fn main() {}
//// sprites that are sorted
#[derive(Debug, Clone)] struct Sprite { name: &'static str, z: f32 = 0.0, visible: bool = true }
fn main() { let mut all = vec![Sprite { name: "ui", z: 9.0, .. }, Sprite { name: "sky", z: -1.0, .. }, Sprite { name: "ghost", visible: false, .. }]; all.retain(|s| s.visible); all.sort_by(|a, b| a.z.total_cmp(&b.z)); println!("{:?}", all.iter().map(|s| s.name).collect::<Vec<_>>()); }
//> ["sky", "ui"]
//// a listener
use std::{io, net::{Ipv6Addr, SocketAddrV6, TcpListener}};
struct Listen { at: SocketAddrV6 = SocketAddrV6::new(Ipv6Addr::LOCALHOST, 443, 0, 0), ttl: u32 = 64 }
impl Listen { fn bind(&self) -> io::Result<TcpListener> { let l = TcpListener::bind(self.at)?; l.set_ttl(self.ttl)?; Ok(l) } }
fn main() { let _bind = Listen::bind; println!("{}", Listen { .. }.at); }
//> [::1]:443
//// an address that is parsed
use std::net::IpAddr;
struct Resolver { server: IpAddr = "127.0.0.1".parse().unwrap() } //~ E0015
fn main() {}
//// a subnet
use std::net::Ipv4Addr;
#[derive(Debug)] struct Subnet { base: Ipv4Addr = Ipv4Addr::new(127, 0, 0, 0), bits: u8 = 8 }
impl Subnet { fn has(&self, a: Ipv4Addr) -> bool { (u32::from(a) ^ self.base.to_bits()) >> (32 - self.bits) == 0 } }
fn main() { let s = Subnet { .. }; println!("{s:?} {}", s.has(Ipv4Addr::LOCALHOST)); }
//> Subnet { base: 127.0.0.0, bits: 8 } true
//// how a connection ends
use std::{io::ErrorKind, net::Shutdown};
#[derive(Debug)] struct Close { how: Shutdown = Shutdown::Both, retry_on: &'static [ErrorKind] = &[ErrorKind::Interrupted, ErrorKind::WouldBlock] }
fn main() { let c = Close { .. }; println!("{c:?} {}", c.retry_on.contains(&ErrorKind::TimedOut)); }
//> Close { how: Both, retry_on: [Interrupted, WouldBlock] } false
//// an async client
struct Client { retries: u8 = 3 }
impl Client { async fn get(&self, path: &str) -> Result<usize, std::io::Error> { for _ in 0..self.retries { pause().await; } Ok(path.len()) } }
async fn pause() {}
fn main() { let c = Client { .. }; let _request = c.get("/"); println!("{}", c.retries); }
//> 3
//// an async method of a trait
trait Service { async fn call(&self, n: u32) -> u32; }
struct Add { amount: u32 = 1 }
impl Service for Add { async fn call(&self, n: u32) -> u32 { n + self.amount } }
async fn twice(s: impl Service) -> u32 { s.call(s.call(0).await).await }
fn main() { let _ = twice(Add { .. }); println!("built"); }
//> built
//// a field that is missing in async code
struct Query { text: String, limit: usize = 50 }
async fn run(q: Query) -> usize { q.limit }
async fn handler() -> usize { run(Query { limit: 10, .. }).await } //~ ERROR
fn main() {}
//// a future that is polled by hand
//@ not-run: `Waker::noop`, whose body is not modelled
use std::{future::Future, pin::{pin, Pin}, task::{Context, Poll, Waker}};
struct Countdown { left: u8 = 2, waker: Option<Waker> = None }
impl Future for Countdown {
    type Output = &'static str;
    fn poll(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<&'static str> { if self.left == 0 { return Poll::Ready("go") } self.left -= 1; self.waker = Some(cx.waker().clone()); Poll::Pending }
}
fn main() { let mut f = pin!(Countdown { .. }); let mut cx = Context::from_waker(Waker::noop()); while f.as_mut().poll(&mut cx).is_pending() { println!("wait"); } }
//// a boxed future
use std::{future::Future, pin::Pin};
type Reply = Pin<Box<dyn Future<Output = u16>>>;
fn not_found() -> Reply { Box::pin(async { 404 }) }
struct Router { fallback: fn() -> Reply = not_found, strict: bool = false }
fn main() { let r = Router { .. }; let _ = (r.fallback)(); println!("{}", r.strict); }
//> false
//// a future that must be sent
use std::future::Future;
struct Runtime { workers: usize = 4 }
impl Runtime { fn spawn<F: Future + Send + 'static>(&self, _: F) { println!("on one of {}", self.workers) } }
fn main() { Runtime { .. }.spawn(async move { let n = 1; n + 1 }); }
//> on one of 4
//// a packet that is written out
use std::io::Write;
struct Packet<'a> { version: u8 = 4, ttl: u8 = 64, body: &'a [u8] = b"" }
impl Packet<'_> { fn encode(&self, mut out: impl Write) -> std::io::Result<()> { out.write_all(&[self.version, self.ttl])?; out.write_all(&(self.body.len() as u16).to_be_bytes())?; out.write_all(self.body) } }
fn main() { let mut v = Vec::new(); Packet { body: b"hi", .. }.encode(&mut v).unwrap(); println!("{v:02x?}"); }
//> [04, 40, 00, 02, 68, 69]
//// a socket's descriptor
use std::os::{fd::RawFd, unix::net::UnixStream};
struct Peer { fd: RawFd = -1, stream: Option<UnixStream> = None }
fn main() { let p = Peer { .. }; println!("{} {}", p.fd, p.stream.is_some()); }
//> -1 false
//// a borrowed host that does not live long enough
struct Target<'a> { host: &'a str = "localhost", port: u16 = 80, proxy: Option<std::net::SocketAddr> = None }
fn main() { let t; { let name = String::from("edge"); t = Target { host: &name, .. }; } println!("{}", t.host); } //~ E0597
