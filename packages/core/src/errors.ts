/** A fault at one place in a policy or a profile. */
export class InputError extends Error {
  /** Where the fault is, such as `custom.deny[0].subject`. Empty for the input as a whole. */
  declare readonly path: string;

  constructor(path: string, message: string) {
    super(message);
    this.path = path;
  }
}

/** A policy definition is wrong. The message gives the path and the cause. */
export class PolicyError extends InputError {
  override readonly name = 'PolicyError';
}

/** A profile is wrong in something that limits access. The message gives the path and the cause. */
export class ProfileError extends InputError {
  override readonly name = 'ProfileError';
}
