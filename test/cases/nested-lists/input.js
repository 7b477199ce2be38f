var anything = JSON.stringify,
  objects = JSON.stringify,
  ranges = JSON.stringify,
  options = JSON.stringify,
  rowOrFlags = JSON.stringify,
  cornerOrRow = JSON.stringify,
  rowsOrOne = JSON.stringify;
