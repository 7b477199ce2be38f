var Shop = { label: (name, price) => `${name}: ${price}` };
