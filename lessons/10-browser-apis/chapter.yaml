title: Browser APIs
summary: Test code that leans on storage, history, location and the things jsdom leaves out.
part: The core
