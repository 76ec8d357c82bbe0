// A double click must not send a form twice.
addEventListener('submit', (event) => {
  if (event.target.dataset.sent) event.preventDefault();
  event.target.dataset.sent = 'yes';
});
// The back button can bring back a page whose form was sent.
addEventListener('pageshow', (event) => event.persisted && location.reload());
