export const loadSetting = (menu, nest) => ({ [menu.title]: [nest.item, nest.deeper.item, 1] });
