title: Redgreen
description: Learn to test JavaScript by writing real Jest tests in your browser, against hidden bugs that they must catch and refactors that they must survive.
