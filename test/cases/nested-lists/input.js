var anything = JSON.stringify,
  objects = JSON.stringify,
  ranges = JSON.stringify,
  options = JSON.stringify;
