//! The analysis board's server. It keeps nothing between requests: each brings its position and the
//! steps taken, and all the rules are applied here.

mod ask;
mod breaking;
mod catalogue;
mod defend;
mod frame;
mod guard;
mod line;
mod mask;
mod passing;
mod play;
mod request;
mod retry;
mod review;
mod search;
mod stream;

use axum::Router;
use axum::body::Bytes;
use axum::extract::{DefaultBodyLimit, Json, State};
use axum::http::header::CONTENT_TYPE;
use axum::http::{StatusCode, Uri};
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use include_dir::{Dir, include_dir};
use netmate_files::position::Position;
use std::io;
use std::net::{Ipv4Addr, SocketAddr, TcpListener};
use std::sync::Arc;
use tokio::sync::Semaphore;

static PAGE: Dir = include_dir!("$CARGO_MANIFEST_DIR/web/page");

/// Room for the largest replay and two decklists, in base 64.
const MOST_BYTES: usize = 25 << 20;
const MOST_SEARCHES: usize = 3;

pub struct Server(TcpListener);

impl Server {
    pub fn bind(port: u16) -> io::Result<Server> {
        TcpListener::bind((Ipv4Addr::LOCALHOST, port)).map(Server)
    }

    pub fn address(&self) -> io::Result<SocketAddr> {
        self.0.local_addr()
    }

    /// Serves until the process ends. The page begins with `opened`.
    pub fn run(self, opened: Option<&Position>) -> io::Result<()> {
        self.0.set_nonblocking(true)?;
        let catalogue = Bytes::from(catalogue::catalogue(opened).to_string());
        let routes = Router::new()
            .route("/api/catalogue", get(async move || ([(CONTENT_TYPE, "application/json")], catalogue)))
            .route("/api/ask", post(ask))
            .route("/api/search", post(search))
            .fallback(get(page))
            .layer(DefaultBodyLimit::max(MOST_BYTES))
            .layer(axum::middleware::from_fn(guard::guard))
            .with_state(Arc::new(Semaphore::new(MOST_SEARCHES)));
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
        runtime.block_on(async { axum::serve(tokio::net::TcpListener::from_std(self.0)?, routes).await })
    }
}

async fn page(uri: Uri) -> Response {
    let name =
        Some(uri.path().trim_start_matches('/')).filter(|name| !name.is_empty()).unwrap_or("index.html");
    let kind = match name.rsplit('.').next() {
        Some("js") => "text/javascript; charset=utf-8",
        Some("css") => "text/css; charset=utf-8",
        Some("svg") => "image/svg+xml",
        _ => "text/html; charset=utf-8",
    };
    match PAGE.get_file(name) {
        Some(file) => ([(CONTENT_TYPE, kind)], file.contents()).into_response(),
        None => (StatusCode::NOT_FOUND, "There is no such page.").into_response(),
    }
}

async fn ask(Json(ask): Json<ask::Ask>) -> Json<serde_json::Value> {
    Json(request::reply(tokio::task::spawn_blocking(|| ask.answer()).await))
}

async fn search(State(places): State<Arc<Semaphore>>, Json(search): Json<search::Search>) -> Response {
    stream::respond(places, |progress| search.run(progress)).await
}
