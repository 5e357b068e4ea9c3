// Node's classes predate `class`. Libraries call them without `new`, and subclass them with
// `Parent.call(this)`. A class that extends `adopting(Base)` and is exported as `callable(Class)`
// allows both. It must have no #private members, since nock initialises one object twice.
type Class = new (...args: never[]) => object;

let adopted: object | undefined;

export function adopting<Base extends Class>(Parent: Base): Base {
  function Root(this: object, ...args: unknown[]): object {
    const self = adopted ?? this;
    adopted = undefined;
    Reflect.apply(Parent, self, args);
    return self;
  }
  Root.prototype = Parent.prototype;
  return Object.setPrototypeOf(Root, Parent);
}

export function callable<Type extends Class>(name: string, Type: Type): Type {
  Object.defineProperty(Type, 'name', { value: name });
  Type.prototype.constructor = new Proxy(Type, {
    apply(_, self: unknown, args: never[]) {
      if (self instanceof Type) adopted = self;
      return new Type(...args);
    },
  });
  return Type.prototype.constructor;
}
