title: JSDOM and the DOM
summary: Test what is on the page, without opening a browser.
part: The core
