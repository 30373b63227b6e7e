import { Param, type ParamValue, RequestParam, RequestScoped } from '@injectpoint/servlet-refs';
import { z } from 'zod';

/** A demo: any name signs in, and there is no password. */
@RequestScoped()
export class SignInForm {
  @Param({
    required: true,
    schema: z.string().trim().max(40),
    requiredMessage: 'Enter any name.',
    validatorMessage: 'Keep the name to 40 characters.',
  })
  name!: ParamValue<string>;

  @RequestParam({ type: 'boolean', default: false }) remember!: boolean;
}
