//! A search as a response: lines of JSON that tell its progress, then one with its result.

use super::request::{Reply, reply};
use super::search::odds;
use axum::body::Body;
use axum::http::StatusCode;
use axum::http::header::CONTENT_TYPE;
use axum::response::{IntoResponse, Response};
use netmate_analysis::Control;
use serde_json::{Value, json};
use std::convert::Infallible;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;
use tokio::sync::Semaphore;
use tokio::time::timeout;

const REFRESH: Duration = Duration::from_millis(100);
/// A search that was just cancelled takes a moment to give up its place.
const WAIT_FOR_PLACE: Duration = Duration::from_secs(3);

#[derive(Default)]
pub struct Progress {
    pub control: Control,
    /// Of work that comes in parts.
    pub done: AtomicUsize,
    pub parts: AtomicUsize,
    /// The parts that have changed since the last line.
    news: Mutex<Vec<Value>>,
}

impl Progress {
    pub fn tell(&self, part: Value) {
        self.news.lock().unwrap_or_else(PoisonError::into_inner).push(part);
    }
}

/// Lives in the response, which is dropped when the page has gone.
struct CancelOnDrop(Arc<Progress>);

impl Drop for CancelOnDrop {
    fn drop(&mut self) {
        self.0.control.cancel();
    }
}

pub async fn respond(
    places: Arc<Semaphore>,
    work: impl FnOnce(&Progress) -> Reply + Send + 'static,
) -> Response {
    let Ok(Ok(place)) = timeout(WAIT_FOR_PLACE, places.acquire_owned()).await else {
        let cause = "netmate is busy with other searches. Stop one, or wait for it.";
        return (StatusCode::TOO_MANY_REQUESTS, cause).into_response();
    };
    let progress = Arc::new(Progress::default());
    let watched = CancelOnDrop(progress.clone());
    let task = tokio::task::spawn_blocking(move || {
        let _place = place;
        work(&progress)
    });
    let lines = futures_util::stream::unfold(Some((task, watched)), async |running| {
        let (mut task, watched) = running?;
        let (line, running) = match timeout(REFRESH, &mut task).await {
            Ok(outcome) => (reply(outcome), None),
            Err(_) => {
                let Progress { control, done, parts, news } = &*watched.0;
                let news = std::mem::take(&mut *news.lock().unwrap_or_else(PoisonError::into_inner));
                let progress = json!({ "nodes": control.nodes(), "odds": odds(control.odds().as_ref()), "done": done.load(Relaxed), "parts": parts.load(Relaxed), "news": news });
                (json!({ "progress": progress }), Some((task, watched)))
            }
        };
        Some((Ok::<_, Infallible>(format!("{line}\n")), running))
    });
    ([(CONTENT_TYPE, "application/x-ndjson")], Body::from_stream(lines)).into_response()
}
